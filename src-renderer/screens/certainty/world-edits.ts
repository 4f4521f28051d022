import { LONGEST_NAME } from "#shared/case/check-cells.ts";
import type { Case } from "#shared/case/types.ts";
import { foreignCurrencies } from "#shared/certainty/outlook.ts";
import type { Change } from "#shared/changes/change.ts";
import { distinct, tidy } from "#shared/collections.ts";
import { capitalised, type Formatter } from "#shared/format.ts";
import { shortened } from "#renderer/components/names.ts";
import { signed } from "#renderer/components/signed.ts";

/** Something that a world can move by a fraction. */
export interface Lever {
  label: string;
  change(by: number): Change;
  /** `undefined` for a change that moves something else. */
  read(change: Change): number | undefined;
}

type Scaling = Extract<Change, { kind: "scaleDemand" | "scalePrices" }>;

function scaling(label: string, what: Omit<Scaling, "factor"> & Partial<Scaling>): Lever {
  const fields = ({ factor, ...rest }: Partial<Scaling>): string =>
    JSON.stringify(Object.entries(rest).sort());
  return {
    label,
    change: (by) => ({ ...what, factor: tidy(1 + by) }) as Change,
    read: (change) =>
      (change.kind === "scaleDemand" || change.kind === "scalePrices") &&
      fields(change) === fields(what)
        ? Number((change.factor - 1).toFixed(10))
        : undefined,
  };
}

export function leversOf(data: Case): Lever[] {
  const plants = distinct(data.demand.map(({ plant }) => plant));
  return [
    scaling("All demand", { kind: "scaleDemand" }),
    scaling("All contract prices", { kind: "scalePrices" }),
    ...foreignCurrencies(data).map(({ currency, rate }): Lever => ({
      label: currency,
      change: (by) => ({ kind: "setExchangeRate", currency, rate: tidy(rate * (1 + by)) }),
      read: (change) =>
        change.kind === "setExchangeRate" && change.currency === currency
          ? Number((change.rate / rate - 1).toFixed(4))
          : undefined,
    })),
    ...(plants.length > 1 ? plants : []).map((plant) =>
      scaling(`Demand at ${plant}`, { kind: "scaleDemand", plant }),
    ),
    ...distinct(data.demand.map(({ product }) => product)).map((product) =>
      scaling(`Demand for ${product}`, { kind: "scaleDemand", product }),
    ),
    ...distinct(data.offers.map(({ ingredient }) => ingredient)).map((ingredient) =>
      scaling(`Price of ${ingredient}`, { kind: "scalePrices", ingredient }),
    ),
  ];
}

/** "Demand −15%", for a world whose changes the levers can all read. */
export function nameOf(changes: Change[], levers: Lever[], format: Formatter): string | undefined {
  const parts = changes.map((change) => {
    const lever = levers.find((one) => one.read(change) !== undefined);
    const by = signed(lever?.read(change) ?? 0, format.percent);
    return lever && `${capitalised(lever.label.replace(/^All /, ""))} ${by}`;
  });
  return parts.every(Boolean) ? shortened(parts.join(", "), LONGEST_NAME) : undefined;
}

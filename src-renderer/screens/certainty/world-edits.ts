import type { Case } from "#shared/case/types.ts";
import { foreignCurrencies } from "#shared/certainty/outlook.ts";
import type { Change } from "#shared/changes/change.ts";
import { distinct, tidy } from "#shared/collections.ts";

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

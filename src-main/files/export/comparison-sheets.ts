import { getOrAdd, keyOf } from "../../../src-shared/collections.ts";
import type { ColumnKind } from "../../../src-shared/export/table.ts";
import { differs } from "../../../src-shared/pricing/tolerance.ts";
import type { Business, PricedPlan } from "../../../src-shared/pricing/types.ts";
import { formatFor } from "./number-formats.ts";
import { planOf, type Side } from "./report.ts";
import { sortedByNames } from "./result-table.ts";
import { tableSheet, type Sheet } from "./sheet.ts";

/** One kind of figure, found in each plan under the same names. */
interface Topic {
  sheet: string;
  labels: string[];
  kind: ColumnKind;
  /** A plan without the row has 0 of an amount, but has no rate at all. */
  absent: 0 | null;
  total?: boolean;
  figures(plan: PricedPlan): [names: string[], figure: number][];
}

export interface AlignedRow {
  names: string[];
  /** One a side. */
  figures: (number | null)[];
}

function atPlants(
  figure: (business: Business & { rate: number }) => number | null,
): Topic["figures"] {
  return ({ suppliers }) =>
    suppliers.flatMap(({ supplier, plants }) =>
      plants.flatMap((at): [string[], number][] => {
        const value = figure(at);
        return value === null ? [] : [[[at.plant, supplier], value]];
      }),
    );
}

export const SHARES: Topic = {
  sheet: "Shares",
  labels: ["Supplier"],
  kind: "percent",
  absent: 0,
  figures: ({ suppliers }) => suppliers.map(({ supplier, share }) => [[supplier], share]),
};

const TOPICS: Topic[] = [
  {
    sheet: "Volumes",
    labels: ["Supplier"],
    kind: "money",
    absent: 0,
    total: true,
    figures: ({ suppliers }) => suppliers.map(({ supplier, volume }) => [[supplier], volume]),
  },
  {
    sheet: "Shares by plant",
    labels: ["Plant", "Supplier"],
    kind: "percent",
    absent: 0,
    figures: atPlants(({ quantity, share }) => (quantity > 0 ? share : null)),
  },
  {
    sheet: "Discount rates",
    labels: ["Plant", "Supplier"],
    kind: "percent",
    absent: null,
    figures: atPlants(({ contractQuantity, rate }) => (contractQuantity > 0 ? rate : null)),
  },
  {
    sheet: "Purchases",
    labels: ["Plant", "Ingredient", "Supplier", "Bought on"],
    kind: "quantity",
    absent: 0,
    total: true,
    figures: ({ purchases }) =>
      purchases.map(({ plant, ingredient, supplier, spot, quantity }) => [
        [plant, ingredient, supplier, spot ? "Spot" : "Contract"],
        quantity,
      ]),
  },
  {
    sheet: "Production",
    labels: ["Plant", "Product", "Recipe"],
    kind: "quantity",
    absent: 0,
    total: true,
    figures: ({ production }) =>
      production.flatMap(({ plant, product, recipe, quantity }) =>
        recipe === null ? [] : [[[plant, product, recipe], quantity]],
      ),
  },
];

/** Every row that any side has, in order of name. A side with no plan has no figures. */
export function aligned({ figures, absent }: Topic, sides: Side[]): AlignedRow[] {
  const plans = sides.map(planOf);
  const rows = new Map<string, AlignedRow>();
  plans.forEach((plan, at) => {
    for (const [names, figure] of plan ? figures(plan) : []) {
      const row = getOrAdd(rows, keyOf(...names), () => ({
        names,
        figures: plans.map((each) => each && absent),
      }));
      row.figures[at] = (row.figures[at] ?? 0) + figure;
    }
  });
  return sortedByNames(rows.values(), ({ names }) => names);
}

/** The sides in columns, and a last one by which to filter for what differs. */
export function comparisonSheets(sides: Side[], reference: Side): Sheet[] {
  const planned = sides.flatMap((side, at) => (planOf(side) ? [at] : []));
  const varies = ({ figures }: AlignedRow): boolean => {
    const [first = 0, ...others] = planned.map((at) => figures[at] ?? 0);
    return others.some((figure) => differs(first, figure));
  };
  return TOPICS.flatMap((topic) => {
    const rows = aligned(topic, sides);
    if (rows.length === 0) return [];
    const { sheet, labels, kind, total } = topic;
    const format = formatFor(
      kind,
      reference.terms,
      rows.flatMap((row) => row.figures),
    );
    return tableSheet<AlignedRow>(
      sheet,
      [
        ...labels.map((label, at) => ({ label, value: (row: AlignedRow) => row.names[at] })),
        ...sides.map(({ name }, at) => ({
          label: name,
          value: (row: AlignedRow) => row.figures[at],
          format,
          total,
        })),
        { label: "Differs", value: (row) => (varies(row) ? "Yes" : "No") },
      ],
      rows,
      labels.length,
    );
  });
}

import { indexOf } from "#shared/case/case-index.ts";
import { emptyCase, type Case } from "#shared/case/types.ts";
import { itemColumns, itemLabel } from "#shared/comparison/labels.ts";
import { sortedByNames } from "#shared/comparison/side-by-side.ts";
import type { ResultColumn } from "#shared/export/table.ts";
import type { Units } from "#shared/format.ts";
import { differs } from "#shared/pricing/tolerance.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { periodSheets } from "./period-sheets.ts";
import { resultSheet } from "./result-table.ts";
import type { Sheet } from "./sheet.ts";
import { supplierSheets } from "./supplier-sheets.ts";

type Placed = { plant: string; period?: string };

/** The tables behind a plan's summary. Columns and sheets with nothing to say are left out. */
export function planSheets(terms: Case | Units, plan: PricedPlan): Sheet[] {
  const { currency, unit } = terms;
  const data = "offers" in terms ? terms : { ...emptyCase(""), currency, unit };
  const index = indexOf(data);
  const inOrder = <Row extends Placed>(rows: Row[], names: (row: Row) => string[]): Row[] =>
    sortedByNames(rows, (row) => [String(index.positionOf(row.period)), row.plant, ...names(row)]);
  const place: (ResultColumn<Placed> | false)[] = [
    index.periods[0] !== undefined && ["Period", "text", (row) => row.period],
    ["Plant", "text", (row) => row.plant],
  ];
  const itemOf = (row: { ingredient: string }): string => row.ingredient;
  const item: ResultColumn<{ ingredient: string }>[] = [
    [itemLabel(data), "text", itemOf],
    ...itemColumns(data, itemOf),
  ];

  const purchases = inOrder(plan.purchases, (row) => [row.ingredient, row.supplier]);
  const made = inOrder(
    plan.production.filter(({ recipe }) => recipe !== null),
    (row) => [row.product],
  );
  const hasOrders = purchases.some(({ ordered }) => ordered > 0);
  const hasLots = purchases.some(({ lots }) => lots);
  const showsPaid = purchases.some(({ paid, cost }) => differs(paid, cost));
  return [
    ...supplierSheets(data, plan),
    ...periodSheets(data, plan),
    ...resultSheet("Purchases", data, purchases, [
      ...place,
      ...item,
      ["Supplier", "text", (row) => row.supplier],
      ["Bought on", "text", (row) => (row.spot ? "Spot" : "Contract")],
      ["Quantity", "quantity", (row) => row.quantity, "total"],
      hasOrders && ["Already ordered", "quantity", (row) => row.ordered, "total"],
      hasOrders && ["Still to buy", "quantity", (row) => row.quantity - row.ordered, "total"],
      hasLots && ["Lots", "number", (row) => row.lots?.count],
      hasLots && ["Lot size", "quantity", (row) => row.lots?.of],
      ["Volume", "money", (row) => row.volume, "total"],
      showsPaid && ["Paid", "money", (row) => row.paid, "total"],
      showsPaid && ["Paid per unit", "price", (row) => row.paid / row.quantity],
      ["Cost", "money", (row) => row.cost, "total"],
      !showsPaid && ["Cost per unit", "price", (row) => row.cost / row.quantity],
    ]),
    ...resultSheet("Production", data, made, [
      ...place,
      ["Product", "text", (row) => row.product],
      ["Recipe", "text", (row) => row.recipe],
      ["Quantity", "quantity", (row) => row.quantity, "total"],
    ]),
    ...resultSheet(
      "Make or buy",
      data,
      inOrder(plan.intermediates, (row) => [row.ingredient]),
      [
        ...place,
        ...item,
        ["Made", "quantity", (row) => row.made, "total"],
        ["Bought", "quantity", (row) => row.bought, "total"],
      ],
    ),
    ...resultSheet("Unused goods", data, plan.surplus, [
      ...place,
      ...item,
      ["Quantity", "quantity", (row) => row.quantity, "total"],
    ]),
  ];
}

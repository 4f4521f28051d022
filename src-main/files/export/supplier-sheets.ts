import { indexOf } from "#shared/case/case-index.ts";
import { quotedAmount, type SpendScope } from "#shared/case/booked-spend.ts";
import { unitsOf } from "#shared/case/currency.ts";
import { SCHEDULE_KIND_LABELS } from "#shared/case/tables.ts";
import type { Case, DealBasis } from "#shared/case/types.ts";
import { groupColumn } from "#shared/comparison/labels.ts";
import type { ResultColumn } from "#shared/export/table.ts";
import { COST_PARTS } from "#shared/pricing/cost-parts.ts";
import { differs } from "#shared/pricing/tolerance.ts";
import type { CostParts, PricedPlan, SupplierBusiness } from "#shared/pricing/types.ts";
import { resultSheet } from "./result-table.ts";
import type { Sheet } from "./sheet.ts";

type Standing = SpendScope & { basis: DealBasis; amount: number };

/** What each schedule or deal is read at. A spend is given also as the supplier's thresholds are. */
function readAt<Row extends Standing>(data: Case, rows: Row[]): (ResultColumn<Row> | false)[] {
  const on = (
    basis: DealBasis,
    label: string,
    kind: ResultColumn<Row>[1],
  ): ResultColumn<Row> | false =>
    rows.some((row) => row.basis === basis) && [
      label,
      kind,
      (row) => (row.basis === basis ? row.amount : null),
    ];
  const isForeign = ({ basis, supplier }: Row): boolean =>
    basis === "spend" && unitsOf(data, supplier).currency !== data.currency;
  const hasForeign = rows.some(isForeign);
  return [
    on("quantity", "Contract quantity", "quantity"),
    on("spend", "Contract spend", "money"),
    hasForeign && [
      "In its currency",
      "number",
      (row) => (isForeign(row) ? quotedAmount(data, row)(row.amount) : null),
    ],
    hasForeign && [
      "Currency",
      "text",
      (row) => (isForeign(row) ? indexOf(data).termsOf(row.supplier).currency : null),
    ],
    on("share", "Share", "percent"),
  ];
}

/** What each supplier sells and earns, and where the plan stands on its schedules and deals. */
export function supplierSheets(data: Case, plan: PricedPlan): Sheet[] {
  const { suppliers, parts } = plan;
  const atPlants = suppliers.flatMap(({ supplier, plants }) =>
    plants.length > 1
      ? plants.filter(({ quantity }) => quantity > 0).map((at) => ({ ...at, supplier }))
      : [],
  );
  const standings = suppliers.flatMap(({ supplier, standings }) =>
    standings.map((standing) => ({ ...standing, supplier })),
  );
  const deals = suppliers.flatMap(({ supplier, deals }) =>
    deals.map((standing) => ({ ...standing, supplier })),
  );
  const part = (
    key: keyof CostParts,
    value: (row: SupplierBusiness) => number,
  ): ResultColumn<SupplierBusiness> | false =>
    suppliers.some(value) && [COST_PARTS[key].label, "money", value, "total"];
  const showsPaid = suppliers.some(({ paid, cost }) => differs(paid, cost));
  return [
    ...resultSheet("Suppliers", data, suppliers, [
      ["Supplier", "text", (row) => row.supplier],
      ...groupColumn(data, (row: SupplierBusiness) => row.supplier),
      ["Quantity", "quantity", (row) => row.quantity, "total"],
      ["Volume", "money", (row) => row.volume, "total"],
      ["Share", "percent", (row) => row.share, "total"],
      ["Discount", "money", (row) => row.discount, "total"],
      part("deals", (row) => row.rebates),
      part("cashDiscount", (row) => row.cashDiscount),
      parts.freight > 0 && ["Freight", "money", (row) => row.freight, "total"],
      parts.fixed > 0 && ["Fixed cost", "money", (row) => row.fixedCost, "total"],
      part("orders", (row) => row.orderCost),
      showsPaid && ["Paid", "money", (row) => row.paid, "total"],
      part("timeValue", (row) => row.timeValue),
      part("adjustments", (row) => row.adjustment),
      ["Cost", "money", (row) => row.cost, "total"],
    ]),
    ...resultSheet("By plant", data, atPlants, [
      ["Supplier", "text", (row) => row.supplier],
      ["Plant", "text", (row) => row.plant],
      ["Quantity", "quantity", (row) => row.quantity, "total"],
      ["Volume", "money", (row) => row.volume, "total"],
      ["Share of plant", "percent", (row) => row.share],
      ["Rate", "percent", (row) => (row.contractQuantity > 0 ? row.rate : null)],
      ["Discount", "money", (row) => row.discount, "total"],
      parts.deals > 0 && [COST_PARTS.deals.label, "money", (row) => row.rebates, "total"],
      parts.freight > 0 && ["Freight", "money", (row) => row.freight, "total"],
      showsPaid && ["Paid", "money", (row) => row.paid, "total"],
      ["Cost", "money", (row) => row.cost, "total"],
    ]),
    ...resultSheet("Tiers reached", data, standings, [
      ["Supplier", "text", (row) => row.supplier],
      ["Schedule", "text", (row) => row.plant ?? "Company"],
      ["Kind", "text", (row) => SCHEDULE_KIND_LABELS[row.kind]],
      ...readAt(data, standings),
      ["Tier", "number", (row) => (row.tier < 0 ? null : row.tier + 1)],
      ["Rate", "percent", (row) => row.rate],
    ]),
    ...resultSheet("Deals", data, deals, [
      ["Supplier", "text", (row) => row.supplier],
      ["Deal", "text", (row) => row.deal],
      ...readAt(data, deals),
      ["Tier", "number", (row) => (row.tier < 0 ? null : row.tier + 1)],
      ["Rebate", "money", (row) => row.rebate, "total"],
    ]),
  ];
}

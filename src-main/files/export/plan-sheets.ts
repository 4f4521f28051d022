import { SCHEDULE_KIND_LABELS } from "#shared/case/tables.ts";
import { sortedByNames } from "#shared/comparison/side-by-side.ts";
import type { Units } from "#shared/format.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { resultSheet } from "./result-table.ts";
import type { Sheet } from "./sheet.ts";

/** The tables behind a plan's summary. Columns and sheets with nothing to say are left out. */
export function planSheets(units: Units, plan: PricedPlan): Sheet[] {
  const { suppliers, parts } = plan;
  const purchases = sortedByNames(plan.purchases, (row) => [
    row.plant,
    row.ingredient,
    row.supplier,
  ]);
  const atPlants = suppliers.flatMap(({ supplier, plants }) =>
    plants.length > 1
      ? plants.filter(({ quantity }) => quantity > 0).map((at) => ({ ...at, supplier }))
      : [],
  );
  const standings = suppliers.flatMap(({ supplier, standings }) =>
    standings.map((standing) => ({ ...standing, supplier })),
  );
  const made = sortedByNames(
    plan.production.filter(({ recipe }) => recipe !== null),
    (row) => [row.plant, row.product],
  );
  const hasOrders = purchases.some(({ ordered }) => ordered > 0);
  return [
    ...resultSheet("Suppliers", units, suppliers, [
      ["Supplier", "text", (row) => row.supplier],
      ["Quantity", "quantity", (row) => row.quantity, "total"],
      ["Volume", "money", (row) => row.volume, "total"],
      ["Share", "percent", (row) => row.share, "total"],
      ["Discount", "money", (row) => row.discount, "total"],
      parts.freight > 0 && ["Freight", "money", (row) => row.freight, "total"],
      parts.fixed > 0 && ["Fixed cost", "money", (row) => row.fixedCost, "total"],
      ["Cost", "money", (row) => row.cost, "total"],
    ]),
    ...resultSheet("By plant", units, atPlants, [
      ["Supplier", "text", (row) => row.supplier],
      ["Plant", "text", (row) => row.plant],
      ["Quantity", "quantity", (row) => row.quantity, "total"],
      ["Volume", "money", (row) => row.volume, "total"],
      ["Share of plant", "percent", (row) => row.share],
      ["Rate", "percent", (row) => (row.contractQuantity > 0 ? row.rate : null)],
      ["Discount", "money", (row) => row.discount, "total"],
      parts.freight > 0 && ["Freight", "money", (row) => row.freight, "total"],
      ["Cost", "money", (row) => row.cost, "total"],
    ]),
    ...resultSheet("Tiers reached", units, standings, [
      ["Supplier", "text", (row) => row.supplier],
      ["Schedule", "text", (row) => row.plant ?? "Company"],
      ["Kind", "text", (row) => SCHEDULE_KIND_LABELS[row.kind]],
      standings.some(({ basis }) => basis === "quantity") && [
        "Contract quantity",
        "quantity",
        (row) => (row.basis === "quantity" ? row.amount : null),
      ],
      standings.some(({ basis }) => basis === "spend") && [
        "Contract spend",
        "money",
        (row) => (row.basis === "spend" ? row.amount : null),
      ],
      ["Tier", "number", (row) => (row.tier < 0 ? null : row.tier + 1)],
      ["Rate", "percent", (row) => row.rate],
    ]),
    ...resultSheet("Purchases", units, purchases, [
      ["Plant", "text", (row) => row.plant],
      ["Ingredient", "text", (row) => row.ingredient],
      ["Supplier", "text", (row) => row.supplier],
      ["Bought on", "text", (row) => (row.spot ? "Spot" : "Contract")],
      ["Quantity", "quantity", (row) => row.quantity, "total"],
      hasOrders && ["Already ordered", "quantity", (row) => row.ordered, "total"],
      hasOrders && ["Still to buy", "quantity", (row) => row.quantity - row.ordered, "total"],
      ["Volume", "money", (row) => row.volume, "total"],
      ["Cost", "money", (row) => row.cost, "total"],
      ["Cost per unit", "price", (row) => (row.quantity > 0 ? row.cost / row.quantity : null)],
    ]),
    ...resultSheet("Production", units, made, [
      ["Plant", "text", (row) => row.plant],
      ["Product", "text", (row) => row.product],
      ["Recipe", "text", (row) => row.recipe],
      ["Quantity", "quantity", (row) => row.quantity, "total"],
    ]),
    ...resultSheet("Unused goods", units, plan.surplus, [
      ["Plant", "text", (row) => row.plant],
      ["Ingredient", "text", (row) => row.ingredient],
      ["Quantity", "quantity", (row) => row.quantity, "total"],
    ]),
  ];
}

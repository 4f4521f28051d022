import { indexOf } from "#shared/case/case-index.ts";
import { describeRule } from "#shared/case/rule-sentence.ts";
import type { Case } from "#shared/case/types.ts";
import type { Formatter } from "#shared/format.ts";
import { costLines } from "#shared/pricing/cost-parts.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { textTable } from "./text-table.ts";

/** A column that is `false` is left out, so that a case shows only the terms that it has. */
type Columns<Row> = ([head: string, cell: (row: Row) => string] | false)[];

function table<Row>(rows: Row[], names: Columns<Row>, figures: Columns<Row>): string | false {
  const columns = [...names, ...figures].filter((column) => column !== false);
  return (
    rows.length > 0 &&
    textTable(
      columns.map(([head]) => head),
      rows.map((row) => columns.map(([, cell]) => cell(row))),
      names.filter(Boolean).length,
    )
  );
}

function describeTotals(plan: PricedPlan, { money, percent }: Formatter): (string | false)[] {
  const { cost, paid, parts, againstToday: today } = plan;
  const unpaid = costLines([plan]).filter(
    ({ part }) => part === "timeValue" || part === "adjustments",
  );
  const between = unpaid.map(({ label, amounts }) => [label, money(amounts[0] ?? 0)]);
  const part = today?.atOldPrices
    ? ` (${percent(Math.abs(today.saving) / today.atOldPrices)})`
    : "";
  return [
    Boolean(parts.timeValue || parts.adjustments) &&
      textTable(["You pay", money(paid)], [...between, ["Cost", money(cost)]]),
    today !== undefined &&
      `Against last year's prices, you ${today.saving < 0 ? "pay" : "save"} ${money(Math.abs(today.saving))}${today.saving < 0 ? " more" : ""}${part}. ` +
        `At those prices this plan's quantities come to ${money(today.atOldPrices)}; last year's spend was ${money(today.spend)}.`,
  ];
}

function describeDeals(data: Case, plan: PricedPlan, format: Formatter): string | false {
  const rows = plan.suppliers.flatMap(({ supplier, deals }) =>
    deals.map((standing, at) => {
      const tiers = indexOf(data).dealsOf(supplier)[at]?.tiers.length ?? 0;
      return { supplier, ...standing, tiers };
    }),
  );
  const show = { quantity: format.quantity, spend: format.money, share: format.share };
  return table(
    rows,
    [
      ["Supplier", (row) => row.supplier],
      ["Deal", (row) => row.deal],
    ],
    [
      ["Counted", (row) => show[row.basis](row.amount)],
      ["Tier", (row) => (row.tier < 0 ? "none" : `${row.tier + 1} of ${row.tiers}`)],
      ["Rebate", (row) => format.money(row.rebate)],
    ],
  );
}

/** The paragraphs and tables under a plan's headline. */
export function describePlan(data: Case, plan: PricedPlan, format: Formatter): string[] {
  const { money, share, quantity } = format;
  const index = indexOf(data);
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  type Placed = { plant: string; ingredient?: string; product?: string; period?: string };
  const itemOf = (row: Placed): string => row.ingredient ?? row.product ?? "";
  const sorted = <Row extends Placed>(rows: Row[]): Row[] =>
    rows.toSorted(
      (a, b) =>
        compare(a.plant, b.plant) ||
        compare(itemOf(a), itemOf(b)) ||
        index.positionOf(a.period) - index.positionOf(b.period),
    );
  const place = (head: string): Columns<Placed> => [
    ["Plant", (row) => row.plant],
    [head, itemOf],
    data.periods.length > 0 && ["Period", (row) => row.period ?? ""],
  ];
  const { purchases, parts } = plan;
  return [
    ...describeTotals(plan, format),
    table(
      plan.suppliers,
      [["Supplier", (row) => row.supplier]],
      [
        ["Volume", (row) => money(row.volume)],
        ["Share", (row) => share(row.share)],
        ["Discount", (row) => money(row.discount)],
        data.deals.length > 0 && ["Deals", (row) => money(row.rebates)],
        Boolean(parts.timeValue || parts.adjustments) && ["Paid", (row) => money(row.paid)],
        ["Cost", (row) => money(row.cost)],
      ],
    ),
    describeDeals(data, plan, format),
    table(
      sorted(purchases),
      [
        ...place("Ingredient"),
        ["Supplier", (row) => `${row.supplier}${row.spot ? " (spot)" : ""}`],
      ],
      [
        ["Quantity", (row) => quantity(row.quantity)],
        purchases.some(({ ordered }) => ordered > 0) && ["Ordered", (row) => quantity(row.ordered)],
        purchases.some(({ lots }) => lots) && [
          "Lots",
          ({ lots }) => (lots ? `${format.number(lots.count)} × ${quantity(lots.of)}` : ""),
        ],
        ["Cost", (row) => money(row.cost)],
      ],
    ),
    table(
      sorted(plan.production.filter(({ recipe }) => recipe !== null)),
      [...place("Product"), ["Recipe", (run) => run.recipe ?? ""]],
      [["Quantity", (run) => quantity(run.quantity)]],
    ),
    table(sorted(plan.intermediates), place("Intermediate"), [
      ["Made", (row) => quantity(row.made)],
      ["Bought", (row) => quantity(row.bought)],
    ]),
    table(sorted(plan.stock.filter((level) => level.quantity > 0)), place("Item"), [
      ["In stock at the end", (level) => quantity(level.quantity)],
      ["Holding cost", (level) => money(level.holding)],
    ]),
    table(sorted(plan.surplus), place("Ingredient"), [
      ["Left over", (row) => quantity(row.quantity)],
    ]),
    plan.binding.length > 0 &&
      ["Rules that bind:", ...plan.binding.map(({ rule }) => describeRule(rule, format))].join(
        "\n  ",
      ),
  ].filter((part) => part !== false);
}

import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { emptyCase, type Case } from "#shared/case/types.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { required } from "#shared/collections.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { DEFAULT_SETTINGS, type PlanResult } from "#shared/result.ts";
import { solve } from "#main/engine/solve.ts";
import { comparisonWorkbook } from "./comparison-workbook.ts";
import { planWorkbook } from "./plan-workbook.ts";
import type { Side } from "./report.ts";
import { tableWorkbook } from "./result-table.ts";
import { AWKWARD_NAMES, readBack } from "./testing/read-back.ts";

/** Alder costs 100 × 10 × 0.9 = 900, Birch 950, or 855 on Alder's terms. */
const RESIN: Case = {
  ...emptyCase("Resin"),
  currency: "EUR",
  unit: "t",
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 9.5 },
  ],
  discounts: [{ supplier: "Alder", from: 80, rate: 0.1 }],
};

async function solved(name: string, changes: Change[], base = RESIN): Promise<Side> {
  const terms = withChanges(base, ...changes);
  return { name, terms, changes, result: await solve({ case: terms, settings: DEFAULT_SETTINGS }) };
}
const withBound = (side: Side, status: PlanResult["status"], bound: number): Side => ({
  ...side,
  result: { ...(side.result as PlanResult), status, bound },
});
const plan = async (side: Side) => readBack(await planWorkbook(side, "en"));
const compared = async (sides: Side[], reference = 0) =>
  readBack(await comparisonWorkbook(sides, reference, "en"));

const baseline = await solved("Baseline", []);
const match = await solved("Match", [{ kind: "matchSupplier", supplier: "Birch", like: "Alder" }]);
const impossible = await solved("Capped", [
  { kind: "addRule", rule: { measure: "quantity", max: 50 } },
]);

describe("a plan's workbook", () => {
  it("has real numbers, shown in the case's currency and unit", async () => {
    const book = await plan(match);
    expect(book.row("Summary", "Total cost")).toEqual([855]);
    expect(book.lines("Summary")).toEqual(
      expect.arrayContaining([
        "Plan | Proved best",
        "• Birch matches Alder's discounts.",
        "Discount earned | -€95",
        "Total | €855",
      ]),
    );
    expect(book.lines("Purchases")[1]).toBe(
      "Plant | Resin | Birch | Contract | 100 t | €950 | €855 | €8.55",
    );
  });

  it.each(["feasible", "optimal"] as const)(
    "admits an open gap, though the solve is %s",
    async (status) => {
      const lines = (await plan(withBound(baseline, status, 880))).lines("Summary");
      expect(lines).toContain("Not proved best: another plan may cost up to €20 less.");
      expect(lines).not.toContain("Plan | Proved best");
    },
  );

  it("says why there is no plan, and shows no cost", async () => {
    const book = await plan(impossible);
    expect(book.names).toEqual(["Summary"]);
    expect(book.lines("Summary").join()).toMatch(/No plan exists\..*50 t/s);
    expect(book.row("Summary", "Total cost")).toBeUndefined();
  });
});

describe("a comparison's workbook", () => {
  it("gives the saving, its parts and its sentence", async () => {
    const book = await compared([baseline, match, impossible]);
    expect(book.lines("Summary")).toEqual(
      expect.arrayContaining([
        "Plan | Proved best | Proved best | No plan exists",
        "Saving | Reference | €45",
        "Saving in percent | 5.00%",
        "Same plan, new terms | €0",
        "Re-planning | €45",
        "If Birch matches Alder's discounts, the best plan gives it 100% of your volume (from 0%), and you save €45 (5%).",
      ]),
    );
    expect(book.values("Purchases").slice(1, 3)).toEqual([
      ["Plant", "Resin", "Alder", "Contract", 100, 0, null, "Yes"],
      ["Plant", "Resin", "Birch", "Contract", 0, 100, null, "Yes"],
    ]);
  });

  it("measures from any column", async () => {
    const book = await compared([baseline, match], 1);
    expect(book.row("Summary", "Saving")).toEqual([-45, "Reference"]);
    expect(book.lines("Summary")).toContain("Against Match, you pay €45 more (5.3%).");
  });

  it("gives only a range where a side is not proved best", async () => {
    const book = await compared([
      withBound(baseline, "feasible", 890),
      withBound(match, "feasible", 850),
    ]);
    expect(book.row("Summary", "Saving")).toEqual(["Reference", "See range"]);
    expect(book.row("Summary", "Saving, at least")).toEqual([35]);
    expect(book.row("Summary", "Saving, at most")).toEqual([50]);
    expect(book.row("Summary", "Saving in percent")).toBeUndefined();
  });

  it("takes a plan that is priced but not solved", async () => {
    const { plan: today } = pricePlan(RESIN, match.result);
    const book = await compared([
      { ...baseline, name: "Today", result: required(today) },
      baseline,
    ]);
    expect(book.row("Summary", "Plan")).toEqual(["Priced as given", "Proved best"]);
    expect(book.row("Summary", "Saving")).toEqual(["Reference", 50]);
  });
});

describe("with last year's prices", async () => {
  const purchasesToday = [{ supplier: "Birch", ingredient: "Resin", quantity: 90, price: 11 }];
  const data = { ...RESIN, purchasesToday };
  const sides = [await solved("Baseline", [], data), await solved("Match", match.changes, data)];

  it("a plan leads with the saving, and has it by item and by supplier", async () => {
    const book = await plan(required(sides[0]));
    expect(book.lines("Summary").slice(3, 11)).toEqual([
      "Saving against last year | €200",
      "In percent of last year's prices | 18.18%",
      "Last year's spend | €990",
      "Quantities and mix | €110",
      "At last year's prices | €1,100",
      "Prices | -€100",
      "Rebates | -€100",
      "Paid in this plan | €900",
    ]);
    expect(book.records("Saving by item")[0]).toMatchObject({
      "Supplier last year": "Birch",
      "Supplier now": "Alder",
      Saving: 200,
    });
    expect(book.records("Saving by supplier")).toMatchObject([
      { Supplier: "Alder", Saving: 200 },
      { Supplier: "Birch", "Last year's spend": 990, Saving: 0 },
      { Supplier: "Total", Saving: 200 },
    ]);
  });

  it("a comparison has each plan's saving, and a chart of the cells beside it", async () => {
    const file = await comparisonWorkbook(sides, 0, "en");
    const book = readBack(file);
    expect(book.row("Summary", "Saving against last year")).toEqual([200, 245]);
    expect(book.records("Saving by item")[0]).toMatchObject({
      "Baseline: supplier now": "Alder",
      "Match: supplier now": "Birch",
      "Match: saving": 245,
    });
    const charts = Object.entries(unzipSync(file.bytes)).filter(([path]) =>
      /charts\/chart/.test(path),
    );
    const heights = charts.map(([, xml]) => {
      const [, from = "", to = ""] = /\$D\$(\d+):\$D\$(\d+)/.exec(strFromU8(xml)) ?? [];
      return [from, to].map((row) => book.cell("Bridge", `D${row}`).v);
    });
    expect(heights).toEqual([
      [990, 900],
      [990, 855],
    ]);
  });
});

it("shows what is paid beside the cost, and a spend in the supplier's own currency", async () => {
  const book = await plan(
    await solved("Baseline", [], {
      ...RESIN,
      currencies: [{ currency: "USD", rate: 0.5 }],
      suppliers: [{ supplier: "Alder", currency: "USD", adjustment: 0.1 }],
      deals: [{ supplier: "Alder", deal: "Signing", basis: "spend", from: 900, amount: 100 }],
    }),
  );
  expect(book.lines("Summary")).toEqual(
    expect.arrayContaining(["Rebates from deals | -€50", "Paid | €400", "Your adjustments | €40"]),
  );
  expect(book.lines("Deals")[1]).toBe("Alder | Signing | €500 | 1,000 | USD | 1 | €50");
});

it("keeps periods in their own order, in a plan and in a comparison", async () => {
  const periods = ["Jan", "Feb", "Mar"];
  const data: Case = {
    ...RESIN,
    periods: periods.map((period) => ({ period })),
    demand: periods.map((period) => ({ product: "Resin", period, quantity: 40 })),
    stock: [{ ingredient: "Resin", max: 40, holdingCost: 0.25 }],
  };
  const rise: Change = { kind: "scalePrices", fromPeriod: "Mar", factor: 1.5 };
  const sides = [await solved("Baseline", [], data), await solved("Rise", [rise], data)];
  const book = await plan(required(sides[1]));
  expect(book.lines("Buying calendar").slice(0, 2)).toEqual([
    "Item | Supplier | Jan | Feb | Mar | All periods",
    "Resin | Alder | 40 t | 80 t | 120 t",
  ]);
  expect(book.lines("Stock at period end")[1]).toBe("Plant | Resin | 0 t | 40 t | 0 t");
  expect((await compared(sides)).lines("Purchases by period").slice(1, 4)).toEqual([
    "Resin | Jan | Alder | 40 t | 40 t | No",
    "Resin | Feb | Alder | 40 t | 80 t | Yes",
    "Resin | Mar | Alder | 40 t | 0 t | Yes",
  ]);
});

it("keeps names, the currency and the unit as text in every report", async () => {
  const side = await solved("=1+1", [], {
    ...emptyCase("=A1"),
    currency: '";[Red]0%',
    unit: "m³ <&>",
    demand: AWKWARD_NAMES.map((product) => ({ product, quantity: 1 })),
    offers: AWKWARD_NAMES.map((name) => ({ supplier: name, ingredient: name, price: 2 })),
  });
  const table = { columns: [{ label: "Supplier" }], rows: AWKWARD_NAMES.map((name) => [name]) };
  const books = {
    Suppliers: await plan(side),
    Volumes: await compared([side, side]),
    Table: readBack(await tableWorkbook("Names", side.terms, table)),
  };
  for (const [sheet, book] of Object.entries(books)) {
    expect(book.records(sheet).map((row) => row.Supplier)).toEqual(
      expect.arrayContaining(AWKWARD_NAMES),
    );
    expect(book.formulas()).toEqual([]);
  }
  expect(books.Suppliers.lines("Suppliers")[1]).toContain("| 1 m³ <&> | 2 [Red]0% |");
});

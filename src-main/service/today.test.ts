import { expect, test } from "vitest";
import { required } from "#shared/collections.ts";
import type { PurchaseRow } from "#shared/import/preview.ts";
import { readBack } from "../files/export/testing/read-back.ts";
import { jsonFile, RESIN, startApp } from "./testing/harness.ts";

const SOLVER = new URL("../jobs/worker.ts", import.meta.url);
const SLOW = { timeout: 60_000 };
const line = (supplier: string, quantity: number, ingredient = "Resin") => ({
  supplier,
  ingredient,
  quantity,
});

/** 100 of paint takes 100 of resin, or 200 of wax, or any mix of the two. */
const PAINT = {
  ...RESIN,
  demand: [{ product: "Paint", quantity: 100 }],
  recipes: [
    { product: "Paint", recipe: "Hard", ingredient: "Resin", amount: 1 },
    { product: "Paint", recipe: "Soft", ingredient: "Wax", amount: 2 },
  ],
  offers: [...RESIN.offers, { supplier: "Birch", ingredient: "Wax", price: 6 }],
};

async function opened(data: object, workerFile?: URL) {
  const app = startApp(workerFile && { workerFile });
  const { caseId } = required((await app.call("case.open", { file: jsonFile(data) })).focus);
  const price = async (purchases: PurchaseRow[]) => {
    await app.call("today.set", { caseId, purchases });
    return required(await app.call("today.price", { caseId, lane: "today", locale: "en" }));
  };
  const saved = async (id = caseId) => {
    const { bytes } = await app.call("case.save", { caseId: id });
    return JSON.parse(new TextDecoder().decode(bytes)).purchasesToday;
  };
  return { app, caseId, price, saved };
}

test("purchases are like for like only if some mix of recipes uses them up", SLOW, async () => {
  const { price } = await opened(PAINT, SOLVER);
  const mixed = await price([line("Alder", 80), line("Birch", 40, "Wax")]);
  expect(mixed).toMatchObject({ cautions: [], unpriced: [], plan: { cost: 720 + 240 } });

  expect((await price([line("Alder", 50), line("Birch", 40, "Wax")])).cautions).toEqual([
    "These purchases cannot make the demand. At least 30 more is needed, such as 30 of Resin.",
  ]);
  expect((await price([line("Alder", 90), line("Birch", 40, "Wax")])).cautions).toEqual([
    "These purchases are more than the demand needs, by 10 of Resin.",
  ]);
});

test("a line with no price and a broken rule are named, in the workbook too", SLOW, async () => {
  const rules = [{ measure: "quantity", supplier: "Alder", max: 70 }];
  const { app, caseId, price } = await opened({ ...PAINT, rules }, SOLVER);
  const today = await price([line("Alder", 80), line("Alder", 40, "Wax")]);
  expect(today.plan.cost).toBe(720);
  expect(today.unpriced).toMatchObject([{ ingredient: "Wax", quantity: 40 }]);
  expect(today.cautions).toEqual([
    "The cost and the shares leave out 1 line with no price (40).",
    expect.stringContaining("A rule is broken"),
  ]);

  const request = { caseId, lane: "export", variantIds: [null], withToday: true, reference: 1 };
  const workbook = readBack(await app.call("export.comparison", request));
  expect(workbook.row("Summary", "Plan")).toEqual(["Proved best", "Not like for like"]);
  expect(workbook.row("Summary", "Saving")).toEqual(["Reference"]);
  expect(workbook.records("Lines with no price")[0]).toMatchObject({ Ingredient: "Wax" });
});

test("purchases are opened, renamed, copied, removed and brought back with the case", async () => {
  const { app, caseId, saved } = await opened({ ...RESIN, purchasesToday: [line("Birch", 100)] });
  const rename = { kind: "product", from: "Resin", to: "Gum" } as const;
  await app.call("case.renameEntity", { caseId, rename });
  const copy = required((await app.call("case.duplicate", { caseId })).focus);
  expect(await saved(copy.caseId)).toEqual([line("Birch", 100, "Gum")]);

  await app.call("today.set", { caseId, purchases: [] });
  expect(await saved()).toBeUndefined();
  await app.restart();
  await app.call("history.undo", {});
  expect(await saved()).toEqual([line("Birch", 100, "Gum")]);
});

test("a faulty purchase in a case file is refused at its place", async () => {
  const file = jsonFile({ ...RESIN, purchasesToday: [line("Birch", 1), line("Birch", -1)] });
  const { details } = await startApp().refused("case.open", { file });
  expect(details).toEqual([expect.stringContaining("purchasesToday, row 2, quantity")]);
});

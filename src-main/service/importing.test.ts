import { expect, it } from "vitest";
import { required } from "#shared/collections.ts";
import type { ImportTarget } from "#shared/import/preview.ts";
import { textFile } from "../files/import/testing/importing.ts";
import { everything, startApp } from "./testing/harness.ts";

const lane = "import";

async function start() {
  const app = startApp({ workerFile: new URL("../jobs/worker.ts", import.meta.url) });
  const read = (target: ImportTarget, text: string, name = "prices.csv") =>
    app.call("import.start", { lane, target, files: [textFile(name, text)] });
  return { app, read, caseId: await app.open() };
}

it("merges or replaces as one undo step, and refuses an outdated preview", async () => {
  const { app, read, caseId } = await start();
  const before = await everything(app);
  const text = "Vendor,Item,Price\nALDER,resin,8";
  const merge = await read({ kind: "case", caseId, mode: "merge" }, text);
  const replace = await read({ kind: "case", caseId, mode: "replace" }, text);
  expect(merge.effects).toEqual([
    { table: "offers", added: 0, changed: 1, removed: 0, unchanged: 1 },
  ]);
  expect(replace.effects).toMatchObject([{ changed: 1, removed: 1 }]);
  await app.call("import.commit", { importId: merge.importId });
  expect((await app.data(caseId)).offers.map(({ supplier, price }) => [supplier, price])).toEqual([
    ["Alder", 8],
    ["Birch", 9.5],
  ]);
  expect((await app.refused("import.commit", { importId: replace.importId })).code).toBe("stale");
  await app.call("history.undo", {});
  expect(await everything(app)).toEqual(before);
});

it("makes a quote a variant, and reads today's purchases", async () => {
  const { app, read, caseId } = await start();
  const quote = await read(
    { kind: "variant", caseId, parentId: null, mode: "merge" },
    "Item,Price\nResin,8",
    "Birch offer.csv",
  );
  expect(quote.questions).toMatchObject([{ answer: "Birch", assumed: true }]);
  expect(quote.differences).toEqual([
    { supplier: "Birch", what: "Resin: price", before: "9.50", after: "8" },
  ]);
  const variantId = required(
    (await app.call("import.commit", { importId: quote.importId })).focus,
  ).variantId;
  expect((await app.call("solve.answer", { lane, caseId, variantId })).saving?.value).toBeCloseTo(
    100,
  );

  const today = await read(
    { kind: "purchases", caseId },
    "Vendor\tMaterial\tQty\tSpot\nbirch\tResin\t100\tno",
    "Pasted text",
  );
  expect(today.purchases).toEqual([
    { supplier: "Birch", ingredient: "Resin", quantity: 100, spot: false },
  ]);
});

it("remembers a correction, commits nothing with a question open, and can be cancelled", async () => {
  const { app, read } = await start();
  const [target, text] = [{ kind: "new" } as const, "Vendor,Item,Price 2026,Price 2027\nA,X,2,3"];
  const { importId } = await read(target, text);
  expect((await app.refused("import.commit", { importId })).details.join()).toMatch(
    /Which one counts/,
  );
  await app.call("import.revise", {
    lane,
    importId,
    target,
    choices: { sheets: { "1.1": { columns: { C: "ignore" } } }, answers: {} },
  });
  await app.call("import.commit", { importId });
  expect((await read(target, text)).sheets).toMatchObject([
    { remembered: true, gives: [{ sample: [{ price: 3 }] }] },
  ]);
  expect(app.events.some(({ type }) => type === "importProgress")).toBe(true);

  const running = app.refused("import.start", { lane, target, files: [textFile("x.csv", text)] });
  await app.call("lane.cancel", { lane });
  expect((await running).code).toBe("cancelled");
});

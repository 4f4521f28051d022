import { expect, test } from "vitest";
import { MATCH, RESIN, startApp } from "./testing/harness.ts";

const workerFile = new URL("../jobs/worker.ts", import.meta.url);
const lane = "leverage";

test("the table arrives pending, fills in, and can start from a variant", async () => {
  const app = startApp({ workerFile });
  const caseId = await app.open();
  const table = await app.call("leverage.table", { lane, caseId, variantId: null });
  expect(table.rows[0]?.walkAway).toMatchObject({ extraCost: { value: expect.closeTo(50) } });
  const events = app.events.filter((event) => event.type === "leverageTable");
  expect(events[0]?.table.rows.map((row) => row.onePoint.state)).toEqual(["pending", "pending"]);
  expect(events.at(-1)).toMatchObject({ table, progress: { done: 8, total: 8 } });

  const variantId = await app.addVariant(caseId, [MATCH]);
  expect((await app.call("leverage.table", { lane, caseId, variantId })).cost).toBeCloseTo(855);
});

test("a curve is delivered, and refused for an unknown supplier or with no plan", async () => {
  const app = startApp({ workerFile });
  const request = { lane, caseId: await app.open(), variantId: null, supplier: "Birch" };
  expect(await app.call("leverage.response", request)).toMatchObject({
    breakEven: expect.closeTo(50 / 950, 9),
  });
  expect(app.events.some((event) => event.type === "responseCurve")).toBe(true);
  const unknown = await app.refused("leverage.response", { ...request, supplier: "Cedar" });
  expect(unknown.code).toBe("missing");
  const caseId = await app.open({ ...RESIN, rules: [{ measure: "quantity", max: 1 }] });
  const stuck = await app.refused("leverage.response", { ...request, caseId });
  expect(stuck.message).toBe("There is no plan to negotiate from.");
});

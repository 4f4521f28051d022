import { expect, it } from "vitest";
import { readBack } from "../files/export/testing/read-back.ts";
import { MATCH, startApp } from "./testing/harness.ts";

const start = () =>
  startApp({ workerFile: new URL("../jobs/worker.ts", import.meta.url), size: 1 });

it("exports a plan and a comparison, solving what it must", { timeout: 60_000 }, async () => {
  const app = start();
  const caseId = await app.open();
  const variantId = await app.addVariant(caseId, [MATCH]);
  const request = { caseId, lane: "export", locale: "en" };

  const plan = await app.call("export.plan", { ...request, variantId });
  expect(plan.name).toBe("Ask plan - Resin.xlsx");
  expect(readBack(plan).row("Summary", "Total cost")).toEqual([855]);

  const columns = { ...request, variantIds: [null, variantId] };
  const comparison = readBack(await app.call("export.comparison", { ...columns, reference: 1 }));
  expect(comparison.row("Summary", "Result")).toEqual(["Baseline", "Ask"]);
  expect(comparison.row("Summary", "Saving")).toEqual([-45, "Reference"]);

  for (const [fault, code] of [
    [{ reference: 2 }, "invalid"],
    [{ locale: "not a tag" }, "invalid"],
    [{ variantIds: [null, "gone"] }, "missing"],
  ] as const)
    expect(
      await app.refused("export.comparison", { ...columns, reference: 0, ...fault }),
    ).toMatchObject({ code });
});

it(
  "exports a variant's tables, a draft, the template and a table",
  { timeout: 60_000 },
  async () => {
    const app = start();
    const caseId = await app.open();
    const variantId = await app.addVariant(caseId, [MATCH]);
    const variant = readBack(await app.call("export.case", { caseId, variantId }));
    expect(variant.records("Discounts").map((row) => row.Supplier)).toEqual(["Alder", "Birch"]);

    await app.edit(caseId, {
      table: "demand",
      start: 0,
      remove: 1,
      insert: [{ quantity: "lots" }],
    });
    const draft = readBack(await app.call("export.case", { caseId, variantId: null }));
    expect(draft.records("Demand")).toEqual([{ Quantity: "lots" }]);
    expect(await app.refused("export.case", { caseId, variantId })).toMatchObject({
      code: "invalid",
    });

    expect(readBack(await app.call("export.template", {})).names).toContain("Read me");
    const table = await app.call("export.table", {
      title: "Leverage",
      units: { currency: "GBP", unit: "kg" },
      table: {
        columns: [{ label: "Supplier" }, { label: "Saving", kind: "money" }],
        rows: [["Alder", 12_345.6]],
      },
    });
    expect(readBack(table).cell("Table", "B2")).toMatchObject({ v: 12_345.6, w: "£12,346" });
  },
);

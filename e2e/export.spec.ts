import { readBack } from "#main/files/export/testing/read-back.ts";
import { CSV_FILES, QUOTE } from "./cases/spreadsheets.ts";
import { exported } from "./pages/exports.ts";
import { expect, test } from "./pages/import-dialog.ts";

test.beforeEach(async ({ dialog, plan }) => {
  await dialog.pick(CSV_FILES);
  await dialog.field("Name").fill("Resins");
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€111,000");
});

test("the case and the template import back", async ({ app, dialog, frame, plan }) => {
  const { bytes } = await exported(app, "Export", "The case as a workbook");
  await dialog.pick({ "copy.xlsx": bytes });
  await dialog.field("Name").fill("Copy");
  await dialog.confirm();
  await expect(frame.selected).toHaveText("Copy");
  await expect(plan.cost).toHaveText("€111,000");

  await dialog.pick({ "template.xlsx": (await exported(app, "Export", "A template")).bytes });
  await expect(dialog.status).toContainText("Ready");
});

test("a variant's tables, plan and comparison hold its figures", async ({ app, page, dialog }) => {
  await dialog.pick(QUOTE);
  await dialog.confirm();
  await expect(page.getByRole("region", { name: "Answer" })).toContainText("€5,000");

  const tables = readBack(await exported(app, "Export", "The variant's tables"));
  expect(tables.lines("Offers")).toContainEqual(expect.stringMatching(/Kestrel.*Resin.*90/));
  const plan = readBack(await exported(app, "Export", "The plan"));
  expect(plan.row("Summary", "Total cost")).toEqual([106_000]);
  const comparison = readBack(await exported(app, "Export", "The comparison"));
  expect(comparison.row("Summary", "Total cost")).toEqual([111_000, 106_000]);
});

test("a table is saved as CSV, in the order on screen", async ({ app, page }) => {
  const table = page.getByRole("table", { name: "Shares by supplier" });
  await table.getByRole("button", { name: "Volume" }).click();
  await table.getByRole("button", { name: "Volume" }).click();
  const { name, bytes } = await exported(app, "Export Shares by supplier", "Table as CSV");
  expect(name).toMatch(/Shares by supplier - Resins\.csv$/);
  expect(bytes.toString().trim().split("\r\n")).toEqual([
    "Supplier,Volume,Share",
    expect.stringMatching(/^Kestrel,16000,13\.793\d+%$/),
    expect.stringMatching(/^Alder,100000,86\.206\d+%$/),
  ]);
});

test("a table of the case is saved as CSV, and imports back", async ({ app, data, dialog }) => {
  await data.open("Discounts");
  const { bytes } = await exported(app, "Export", "Discounts as CSV");
  expect(bytes.toString()).toMatch(/Alder,.*500,5%/);
  await dialog.pick({ "again.csv": bytes });
  await dialog.sendTo("Into this case");
  await expect(dialog.outcome.first()).toHaveText(/Discounts\s*1 unchanged/);
});

test("a chart is saved as an opaque PNG, with its title and legend", async ({ app, page }) => {
  const { bytes } = await exported(app, "Export Shares by supplier", "Chart as PNG");
  const picture = await page.evaluate(
    async (content) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(content)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
      pen?.drawImage(image, 0, 0);
      const band = (top: number, height: number) =>
        pen?.getImageData(0, top, image.width, height).data ?? new Uint8ClampedArray(4);
      const hasInk = (top: number) => band(top, 1).some((value) => value < 128);
      return {
        isOpaque: band(0, image.height).every((value, at) => at % 4 !== 3 || value === 255),
        margin: hasInk(10),
        title: hasInk(56),
        legend: hasInk(image.height - 40),
      };
    },
    [...bytes],
  );
  expect(picture).toEqual({ isOpaque: true, margin: false, title: true, legend: true });
});

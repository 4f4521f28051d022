import { writeFile } from "node:fs/promises";
import path from "node:path";
import { CSV_FILES, messyWorkbook, QUOTE } from "./cases/spreadsheets.ts";
import { expect, type ImportDialog, test } from "./pages/import-dialog.ts";
import { WhatIfPage } from "./pages/what-if-page.ts";
import { expectAccessible } from "./support/accessible.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function importCorrected(dialog: ImportDialog) {
  await dialog.pick({ "Sourcing.xlsx": messyWorkbook() });
  await dialog.showSheet("Forecast");
  await expect(dialog.field("Header row")).toHaveValue("3");
  await expect(dialog.list("Rows left out")).toHaveText([/Row 1.*title/, /Row 6.*total/i]);
  await dialog.showSheet("Quotes");
  await dialog.choose("Column C", "Not imported");
  await dialog.choose("Column D", "Price");
  await dialog.confirm();
}

test("a messy workbook and a pasted range lead to a what-if", async ({
  page,
  dialog,
  frame,
  plan,
  data,
}) => {
  await importCorrected(dialog);
  await expect(frame.openTab).toHaveText("Plan");
  await expect(plan.cost).toHaveText("€111,000");

  const grid = await data.openGrid("Demand");
  await grid.root.getByRole("gridcell", { name: "1,000", exact: true }).click();
  await grid.paste("2,000\r\n400\r\n");
  await grid.saved();
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€222,000");

  const whatIf = await WhatIfPage.open(page);
  await whatIf.choose("Supplier", "Kestrel");
  await whatIf.match();
  // Kestrel takes 100 t of resin to reach the tier: 180,500 + 9,690 + 30,400.
  await expect(whatIf.sentence).toContainText("€1,410");
});

test("an import is one undo step, and its correction is remembered", async ({
  app,
  dialog,
  frame,
  plan,
}) => {
  await importCorrected(dialog);
  await expect(frame.selected).toHaveText("Sourcing");
  await frame.undo();
  await expect(frame.entry("Sourcing")).toBeHidden();

  await app.restart();
  await dialog.pick({ "Next year.xlsx": messyWorkbook() }, "ControlOrMeta+i");
  await dialog.showSheet("Quotes");
  await expect(dialog.root).toContainText("As you corrected it last time");
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€111,000");
});

test("a dropped quote becomes a variant, and leaves the case alone", async ({
  page,
  dialog,
  frame,
  plan,
}) => {
  await dialog.drop(CSV_FILES);
  await dialog.field("Name").fill("Resins");
  await dialog.field("Name").press("Enter");
  await expect(frame.selected).toHaveText("Resins");

  await dialog.drop(QUOTE);
  await expect(dialog.field("A quote, as a what-if")).toBeChecked();
  await expect(dialog.outcome).toHaveText([/Resin.*102.* → .*90/]);
  await dialog.confirm();
  await expect(frame.openTab).toHaveText("What if");
  await expect(new WhatIfPage(page).sentence).toContainText("€5,000");
  await frame.select("Resins");
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€111,000");
});

test("one table merges into the case, or replaces its own", async ({ dialog, frame, plan }) => {
  await dialog.pick(CSV_FILES);
  await dialog.confirm();
  const forecast = { "forecast.csv": "Material,Quantity\nResin,2000\n" };
  await dialog.pick(forecast);
  await expect(dialog.outcome.first()).toHaveText(/Demand\s*1 changed/);
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€206,000");

  await dialog.pick(forecast);
  await dialog.choose("What is there already", "Replace these tables");
  await expect(dialog.outcome.first()).toContainText("1 removed");
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€190,000");
  await frame.undo();
  await expect(plan.cost).toHaveText("€206,000");
});

test("a second currency takes a rate", async ({ dialog, plan }) => {
  await dialog.pick({
    ...CSV_FILES,
    "us.csv": "Supplier,Material,Price (USD)\nHeron,Pigment,75\n",
  });
  await expect(dialog.status).toHaveText("1 question to answer.");
  await expect(dialog.submit).toBeDisabled();
  await dialog.field(/How many EUR is 1 USD/).fill("0.8");
  await dialog.field(/How many EUR is 1 USD/).press("Enter");
  await expect(dialog.status).toHaveText("Ready.");
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€107,000");
});

test("a faulty file names its cell and stores nothing, until it is mended", async ({
  page,
  dialog,
  frame,
  plan,
}) => {
  const faulty = { ...CSV_FILES, "prices.csv": CSV_FILES["prices.csv"].replace("102", "#REF!") };
  await dialog.pick(faulty);
  await expect(dialog.list("Faults")).toHaveText([/prices\.csv, cell C3.*#REF!/]);
  await expect(dialog.submit).toBeDisabled();
  await page.keyboard.press("Escape");
  await page.reload();
  await expect(frame.rail.getByRole("button", { name: /^Actions for/ })).toHaveCount(1);
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();

  await dialog.pick(faulty);
  await dialog.drop({ "prices.csv": CSV_FILES["prices.csv"] });
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€111,000");
});

test("a long import shows its progress, and is cancelled", async ({ app, page, dialog, plan }) => {
  const rows = Array.from({ length: 400_000 }, (_, row) => `S${row % 50},Part ${row},${row + 1}`);
  const file = path.join(app.folder, "long.csv");
  await writeFile(file, ["Supplier,Material,Price", ...rows].join("\n"));
  // A step may come and go between two looks from here, so the page keeps each one that it shows.
  const steps = await page.evaluateHandle(() => {
    const shown: string[] = [];
    const note = () =>
      shown.push(document.querySelector("dialog progress + [role=status]")?.textContent ?? "");
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return shown;
  });
  await app.pickFiles([file], () => dialog.opener.click());
  await expect.poll(() => steps.jsonValue()).toContainEqual(expect.stringContaining("long.csv"));
  await dialog.root.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();

  await dialog.pick(CSV_FILES);
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€111,000");
});

test("a folder dropped on the dialog is refused in it", async ({ page, dialog }) => {
  await dialog.pick(CSV_FILES);
  await page.evaluate(() => {
    // A page cannot make a folder to drop.
    DataTransferItem.prototype.webkitGetAsEntry = () => ({ isDirectory: true }) as FileSystemEntry;
  });
  await dialog.drop({ quotes: "" });
  await expect(dialog.root.getByRole("alert")).toContainText("That is a folder");
  await expect(dialog.submit).toBeEnabled();
});

test("an unfinished case opens on Data", async ({ dialog, frame }) => {
  await dialog.pick({ "demand.csv": CSV_FILES["demand.csv"] }, "ControlOrMeta+o");
  await expect(dialog.list("Still missing").first()).toBeVisible();
  await dialog.confirm();
  await expect(frame.openTab).toHaveText("Data");
});

test("axe finds nothing in the dialog, light or dark", async ({ page, dialog }) => {
  await dialog.pick({
    "Sourcing.xlsx": messyWorkbook(),
    "us.csv": "Supplier,Material,Price (USD)\nHeron,Pigment,75\nHeron,Resin,#REF!\n",
  });
  await expect(dialog.status).toHaveText("1 fault to mend, 2 questions to answer.");
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
});

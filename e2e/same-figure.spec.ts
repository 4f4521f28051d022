import { writeFile } from "node:fs/promises";
import path from "node:path";
import { formatterFor } from "#shared/format.ts";
import { readBack } from "#main/files/export/testing/read-back.ts";
import { QUOTED } from "./cases/quoted.ts";
import { BriefScreen } from "./pages/brief-screen.ts";
import { CompareScreen } from "./pages/compare-screen.ts";
import { exported } from "./pages/exports.ts";
import { LeverageScreen } from "./pages/leverage-screen.ts";
import { expect, runCli, test } from "./pages/screens.ts";
import { WhatIfPage } from "./pages/what-if-page.ts";

const { money } = formatterFor(QUOTED, "en");
const POINT = [{ kind: "shiftRates", supplier: "Alder", by: 0.01 }];
const LEAVE = [{ kind: "excludeSupplier", supplier: "Alder" }];
const CASE = {
  ...QUOTED,
  variants: [
    { name: "One point", changes: POINT },
    { name: "Leave", changes: LEAVE },
  ],
  briefs: [{ supplier: "Alder", picks: { opening: "1", target: "1", walkAway: "2" } }],
};

/** By hand, for the baseline and the two variants. Each is looked up under this name wherever it stands. */
const FIGURES = {
  "Total cost": [9595, 9494, 10_800],
  Paid: [9500, 9400, 10_800],
  "Saving against last year": [1500, 1600, 200],
} as const;
/** A point takes €100 off Alder's revenue. With the buyer's malus, which is never paid, it saves €101. */
const [SAVED_BY_POINT, SAVED_BY_LEAVING, REVENUE] = [101, -1205, 9400];

const near = (figures: readonly number[]) => figures.map((figure) => expect.closeTo(figure));
const starting = (figure: number) => new RegExp(`^${money(figure)}(\\s|$)`);

test("a figure has one value, sign, name and starting point on every screen, page and workbook", async ({
  app,
  page,
  frame,
  plan,
}) => {
  await frame.openCase(CASE);

  await test.step("Leverage", async () => {
    const leverage = new LeverageScreen(page);
    await frame.goTo("Leverage");
    await leverage.choose("Alder");
    const row = leverage.table.cells("Alder");
    await expect(row.nth(6)).toHaveText(money(SAVED_BY_POINT));
    await expect(row.nth(8)).toHaveText(money(SAVED_BY_LEAVING));
    await leverage.type("Extra discount", "1");
    await expect(leverage.figure("Your saving")).toHaveText(money(SAVED_BY_POINT));
    await expect(leverage.figure("Its revenue")).toHaveText(money(REVENUE));
    await expect(leverage.tiers.cells("Company").nth(1)).toHaveText("$20,000");
  });

  await test.step("both pages of the brief", async () => {
    const brief = new BriefScreen(app);
    await brief.open();
    await expect(brief.row("Our saving")).toHaveText([
      money(SAVED_BY_POINT),
      money(SAVED_BY_POINT),
      `Costs ${money(-SAVED_BY_LEAVING)}`,
    ]);
    await expect(brief.row("Its revenue").first()).toHaveText(money(REVENUE));
    await brief.show("For the supplier");
    await expect(brief.sheet).toContainText(/current terms\s*\$19,000.*proposed terms\s*\$18,800/s);
  });

  await test.step("Compare and its workbook", async () => {
    const compare = new CompareScreen(app);
    await frame.goTo("Compare");
    for (const [name, figures] of Object.entries(FIGURES))
      await expect(compare.line(name)).toHaveText(figures.map(starting));
    await expect(compare.line("Saving against the reference")).toHaveText([
      "Measured from here",
      ...[SAVED_BY_POINT, SAVED_BY_LEAVING].map(starting),
    ]);
    const book = readBack(await exported(app, "Export", "The comparison"));
    for (const [name, figures] of Object.entries(FIGURES))
      expect(book.row("Summary", name), name).toEqual(near(figures));
    expect(book.row("Summary", "Saving against the reference")).toEqual([
      "Reference",
      ...near([SAVED_BY_POINT, SAVED_BY_LEAVING]),
    ]);
  });

  await test.step("What if", async () => {
    await frame.select("One point");
    const whatIf = await WhatIfPage.open(page);
    await expect(whatIf.sentence).toContainText(`you save ${money(SAVED_BY_POINT)} `);
    const [before, after] = FIGURES["Total cost"].map(money);
    await expect(whatIf.answer).toContainText(`Total cost ${before} → ${after}, from the baseline`);
  });

  await test.step("Plan and its workbook", async () => {
    await frame.goTo("Plan");
    await expect(plan.figure("Saving")).toHaveText(money(SAVED_BY_POINT));
    for (const name of ["Total cost", "Paid"] as const)
      await expect(plan.figure(name)).toHaveText(money(FIGURES[name][1]));
    const book = readBack(await exported(app, "Export", "plan"));
    for (const [name, figures] of Object.entries(FIGURES))
      expect(book.row("Summary", name), name).toEqual(near([figures[1]]));
    for (const table of ["From last year to this plan", "How the cost adds up"]) {
      const rows = await plan.table(table).root.locator("tbody tr, tfoot tr").allInnerTexts();
      expect(rows.length).toBeGreaterThan(4);
      for (const [name = "", shown = ""] of rows.map((row) => row.trim().split(/\s*\t\s*/)))
        if (name !== "Rounding")
          expect(money(Number(book.row("Summary", name)?.[0])), name).toBe(shown.replace("+", ""));
    }
  });

  await test.step("the command line", async () => {
    const [file, changes] = [path.join(app.folder, "c.json"), path.join(app.folder, "p.json")];
    await writeFile(file, JSON.stringify(QUOTED));
    await writeFile(changes, JSON.stringify(POINT));
    const { variant, saving } = JSON.parse(
      runCli("compare", file, "--changes", changes, "--json").stdout,
    );
    expect([variant.cost, variant.paid, variant.againstToday.saving, saving]).toEqual(
      near([...Object.values(FIGURES).map((figures) => figures[1]), SAVED_BY_POINT]),
    );
  });
});

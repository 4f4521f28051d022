import { readFile } from "node:fs/promises";
import { readBack } from "#main/files/export/testing/read-back.ts";
import { crowdedCase } from "./cases/crowded.ts";
import { RESIN } from "./cases/resin.ts";
import { CompareScreen } from "./pages/compare-screen.ts";
import { exported } from "./pages/exports.ts";
import { expect, test as base } from "./pages/screens.ts";
import { WhatIfPage } from "./pages/what-if-page.ts";
import { expectAccessible } from "./support/accessible.ts";
import { UNPROVED } from "./support/fixtures.ts";

const test = base.extend<{ compare: CompareScreen }>({
  compare: ({ app }, use) => use(new CompareScreen(app)),
});

const cut = (name: string, supplier: string, factor: number) => ({
  name,
  changes: [{ kind: "scalePrices", supplier, factor }],
});

/** The baseline costs €9,500. Birch at €8.80 takes it all, and Alder at €9 keeps it for €8,550. */
const OFFERS = {
  ...RESIN,
  variants: [cut("Offer B", "Birch", 0.8), cut("Offer A", "Alder", 0.9)],
};

test("columns are measured from any reference, which is remembered", async ({
  app,
  frame,
  compare,
}) => {
  await frame.openCase(OFFERS);
  await frame.goTo("Compare");
  await expect(compare.line("Total cost")).toHaveText(["€9,500", "€8,800", "€8,550"]);
  await expect(compare.line("Saving")).toHaveText([/here/, /^€700 7.37%/, /^€950 10%/]);
  await expect(compare.line("Re-planning")).toHaveText(["–", "€700", "€0"]);
  await expect(compare.table("Shares by supplier").cells("Birch")).toHaveText([
    "Birch",
    "–",
    "+100.0 100.0%",
    "–",
  ]);
  await expect(compare.table("Terms that differ").cells("Birch")).toHaveText([
    "Birch",
    "Price of Resin",
    "€11",
    "€8.80",
    "€11",
  ]);

  await compare.reference("Baseline").press("ArrowRight");
  await expect(compare.line("Saving")).toHaveText([/^−€700 7.95%\s+dearer/, /here/, /^€250/]);
  await compare.toggleColumns("Offer B");
  await compare.reference("Offer A").check();
  await expect(compare.table("Items").root).toContainText("Nothing here differs");
  await compare.showUnchanged();
  await expect(compare.table("Items").cells("Alder").nth(2)).toHaveText("1,000 t");
  await compare.switchTo("Tiers");
  await expect(compare.table("Tiers").cells("Alder").nth(2)).toHaveText("Tier 1");

  const comparison = readBack(await exported(app, "Export", "The comparison"));
  expect(comparison.row("Summary", "Saving")).toEqual([-950, "Reference"]);
  const costs = await exported(app, "Export Cost and saving", "Table as CSV");
  expect(costs.bytes.toString()).toContain("Total cost,9500,8550\r\nSaving,-950,Reference\r\n");

  await app.restart();
  await expect(compare.names).toHaveText(["Baseline", "Offer A"]);
  await expect(compare.reference("Offer A")).toBeChecked();
});

test("the open variant is always a column, with the terms that are in force", async ({
  frame,
  compare,
}) => {
  const round = (name: string, price: number, variants: object[] = []) => ({
    name,
    changes: [{ kind: "setOffers", supplier: "Birch", offers: [{ ingredient: "Resin", price }] }],
    variants,
  });
  await frame.openCase({ ...RESIN, variants: [round("First", 9.4, [round("Second", 9)])] });
  await frame.goTo("Compare");
  await compare.toggleColumns("Second");
  await expect(compare.names).toHaveText(["Baseline", "First"]);
  await frame.select("Second");
  await expect(compare.names).toHaveText(["Baseline", "First", "Second"]);
  await expect(compare.line("Assumes").last()).toHaveText("Birch offers Resin at €9");
});

test("a small saving on a large cost has no cents, and is not 0%", async ({
  page,
  frame,
  compare,
}) => {
  // 100,000 t at €10 less 8% cost €920,000, of which the cut is €18.40.
  const demand = [{ product: "Resin", quantity: 100_000 }];
  await frame.openCase({ ...RESIN, demand, variants: [cut("Token", "Alder", 0.99998)] });
  await frame.goTo("Compare");
  await expect(compare.line("Saving").last()).toHaveText("€18 <0.01% cheaper");
  await expect(compare.line("Same plan, new terms").last()).toHaveText("€18");
  await frame.select("Token");
  await expect((await WhatIfPage.open(page)).sentence).toContainText("you save €18 (");
});

test("today's purchases give a saving only when they are like for like", async ({
  frame,
  compare,
}) => {
  const wax = { supplier: "Cedar", ingredient: "Wax", price: 3 };
  await frame.openCase({ ...RESIN, offers: [...RESIN.offers, wax] });
  await frame.goTo("Compare");
  await compare.pasteToday(["North", "Alder", "Resin", 600], ["South", "Birch", "Resin", 400]);
  await compare.keepToday();
  await compare.reference("What we buy today").check();
  await expect(compare.line("Total cost")).toHaveText(["€9,500", "€10,400"]);
  await expect(compare.line("Saving").first()).toContainText("€900");
  await expect(compare.remarksOn("What we buy today")).toContainText("you save €900 (8.7%)");
  const file = await compare.saveWorkbook();
  const workbook = readBack({ name: file, bytes: await readFile(file) });
  expect(workbook.row("Summary", "Saving")).toEqual([900, "Reference"]);

  await compare.pasteToday(["North", "Alder", "Resin", 600], ["South", "Birch", "Wax", 5]);
  await compare.keepToday();
  await expect(compare.line("Saving").first()).toContainText("Not comparable");
  await expect(compare.remarksOn("What we buy today")).toContainText("400 t of Resin at South");
  await expect(compare.table("Lines with no price").cells("Wax").last()).toHaveText("5 t");

  await frame.undo();
  await expect(compare.line("Status")).toHaveText(["Proved best", "Like for like"]);

  await compare.pasteToday(["North", "Aldr", "Resin", 600]);
  await expect(compare.dialog).toContainText("Aldr");
  await expect(compare.button("Replace the column")).toBeDisabled();
  await compare.button("Remove the column").click();
  await expect(compare.names).toHaveCount(0);
});

test("a column with no plan or a faulty change says so, and axe finds nothing", async ({
  page,
  frame,
  compare,
}) => {
  const rule = { measure: "quantity", max: 10 };
  await frame.openCase({
    ...OFFERS,
    purchasesToday: [{ plant: "North", supplier: "Elm", ingredient: "Resin", quantity: 600 }],
    variants: [
      cut("Offer B", "Birch", 0.8),
      cut("Gone", "Elm", 0.9),
      { name: "Tight", changes: [{ kind: "addRule", rule }] },
    ],
  });
  await frame.goTo("Compare");
  await expect(compare.line("Status")).toHaveText([
    "Proved best",
    "Proved best",
    "Faulty change",
    "No plan",
    "Not like for like",
  ]);
  await expect(compare.remarksOn("Gone")).toContainText('There is no supplier "Elm"');

  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
  await compare.pasteToday(["North", "Alder", "Resin", 600]);
  await expect(compare.dialog).toContainText("1 line read");
  await expectAccessible(page);
});

test(
  "a long solve can be cancelled, or kept with its saving as a range",
  UNPROVED,
  async ({ page, frame, compare }) => {
    test.slow();
    await page.setViewportSize({ width: 1024, height: 700 });
    const variants = [1, 2, 3, 4, 5, 6, 7].map((at) =>
      cut(
        `Offer ${at}, as it came by post`,
        `Supplier ${at} Speciality Chemicals International`,
        0.9,
      ),
    );
    await frame.openCase({ ...crowdedCase(), variants });
    await frame.goTo("Compare");
    await expect(compare.names).toHaveCount(7);
    await compare.button("Cancel").click();
    await expect(compare.line("Status")).toHaveText(Array(7).fill("Cancelled"));

    await compare.button("Finish solving").click();
    await expect(compare.line("Total cost").first()).toContainText("so far", { timeout: 60_000 });
    await compare.button("Good enough").first().click();
    await expect(compare.line("Saving").nth(1)).toContainText(/€[\d,]+ (to €|or more)/, {
      timeout: 60_000,
    });
    await expect(compare.line("Status").nth(1)).toHaveText("Not proved best");
    const panel = page.getByRole("tabpanel");
    expect(await panel.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  },
);

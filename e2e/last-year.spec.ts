import { readFile } from "node:fs/promises";
import { readBack } from "#main/files/export/testing/read-back.ts";
import { QUOTED } from "./cases/quoted.ts";
import { RESIN } from "./cases/resin.ts";
import { CompareScreen } from "./pages/compare-screen.ts";
import { expect, test } from "./pages/screens.ts";
import { expectAccessible, expectWellMade, SCREEN } from "./support/accessible.ts";

test("pasted prices give Plan a bridge from last year, by item and by supplier", async ({
  app,
  page,
  frame,
  plan,
}) => {
  const compare = new CompareScreen(app);
  await frame.openCase(RESIN);
  await frame.goTo("Compare");
  await compare.pasteToday(["North", "Birch", "Resin", 900, 11]);
  await compare.keepToday();
  await expect(compare.lastYear).toContainText("you save €1,500 (13.6%)");

  await frame.goTo("Plan");
  await expect(plan.table("From last year to this plan").column(2)).toHaveText([
    "€9,900",
    "+€1,100",
    "€11,000",
    "−€1,000",
    "−€500",
    "€9,500",
  ]);
  await expectWellMade(page);
  await compare.switchTo("By item");
  await expect(plan.table("Against last year, by item").cells("Resin")).toHaveText([
    "Resin",
    "Birch",
    "Alder",
    "1,000 t",
    "€11.00",
    "€9.50",
    "€1,500",
  ]);
  await page.keyboard.press("ArrowRight");
  await expect(plan.table("Against last year, by supplier").cells("Total").last()).toHaveText(
    "€1,500",
  );
  await expectAccessible(page, SCREEN);
});

test("the tender example's cost lines and bridge add up as they are shown", async ({
  frame,
  plan,
}) => {
  await frame.add("Add the tender example");
  await expect(frame.selected).toContainText("tender");
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("£2,710,715");
  const totals = /^(At last year's prices|Paid|Total cost)/;
  for (const table of ["From last year to this plan", "How the cost adds up"]) {
    const { root } = plan.table(table);
    await expect(root).toContainText("Rounding");
    let level = 0;
    for (const row of await root.getByRole("row").filter({ hasText: "£" }).allInnerTexts()) {
      const amount = Number(row.replace("−", "-").replace(/[^-\d]/g, ""));
      if (totals.test(row.trim())) expect(level, row).toBe(amount);
      else level += amount;
    }
  }
});

test("one click sets a tender's usual awards side by side, as one workbook and one undo step", async ({
  app,
  page,
  frame,
}) => {
  const compare = new CompareScreen(app);
  await frame.openCase(QUOTED);
  await frame.goTo("Compare");
  await compare.button("Tender variants").click();
  const names = ["Cheapest", "Incumbents only", "At most 2 suppliers", "Two sources an item"];
  await expect(compare.names).toHaveText(["Baseline", ...names]);
  // Held to 70%, Alder loses its tier. Half from each then earns Birch's bonus, and €10,300 is paid.
  const savings = [1500, 1500, 200, 1500, 700];
  await expect(compare.line("Saving against last year")).toHaveText(
    savings.map((saving) => new RegExp(`^€${saving.toLocaleString("en")} `)),
  );
  // The category gives way to the awards, and the filter still knows it.
  await page.getByLabel("Filter the detail").fill("Binders");
  await expect(compare.table("Items").cells("Birch").nth(2)).toHaveText("Birch");
  await expectWellMade(page);
  // The smallest window at 200% zoom.
  await page.setViewportSize({ width: 512, height: 350 });
  await expect
    .poll(() => page.locator(SCREEN).evaluate((box) => box.scrollWidth - box.clientWidth))
    .toBe(0);
  await page.setViewportSize({ width: 1280, height: 800 });

  const file = await compare.saveWorkbook();
  const workbook = readBack({ name: file, bytes: await readFile(file) });
  expect(workbook.row("Summary", "Saving against last year")).toEqual(
    savings.map((saving) => expect.closeTo(saving)),
  );

  await compare.button("Tender variants").click();
  await compare.button("Another number of suppliers").click();
  await page.getByRole("menuitem", { name: "At most 1 supplier" }).click();
  await expect(compare.names).toHaveText(["Baseline", ...names, "At most 1 supplier"]);
  await frame.undo();
  await frame.undo();
  await expect(frame.entry("Cheapest")).toBeHidden();
  await expect(frame.entry("Two sources an item")).toBeHidden();
});

import { openSmallCase } from "./pages/what-if-cases.ts";
import type { WhatIfPage } from "./pages/what-if-page.ts";
import { expect, test } from "./support/fixtures.ts";

let whatIf: WhatIfPage;

test.beforeEach(async ({ app }) => {
  whatIf = await openSmallCase(app);
  await whatIf.choose("Supplier", "Alder");
  await whatIf.waitForAnswer();
});

test("the keyboard moves and removes corners, all in one change", async ({ page }) => {
  await whatIf.field("Kind of discount").focus();
  for (const key of ["Tab", "Tab", "Shift+ArrowUp", "ArrowUp", "ArrowLeft"])
    await page.keyboard.press(key);
  await expect(whatIf.corner(2)).toBeFocused();
  await expect(whatIf.changes).toHaveText([
    "Alder gives the company 2% from 100 t and 6.1% from 395 t",
  ]);
  await expect(whatIf.sentence).toContainText("no purchase moves, and you save €44");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("New tiers from Alder");

  await page.keyboard.press("Delete");
  await expect(whatIf.corner(1)).toBeFocused();
  await expect(whatIf.changes).toHaveText(["Alder gives the company 2% from 100 t"]);
  await expect(whatIf.sentence).toContainText("you pay €120 more");
});

test("a drag prices the current plan at once, and Escape takes it back", async ({ page }) => {
  await whatIf.pull(2, { right: 25, up: 0 });
  await expect(page.getByText("The current plan on these terms")).toContainText("€3,920 (+€120)");
  await expect(whatIf.answer).toContainText("Out of date");
  await page.keyboard.press("Escape");
  await whatIf.letGo();
  await whatIf.waitForAnswer();
  await expect(whatIf.corner(2)).toHaveAttribute("aria-valuetext", "5% from 400 t");
  await expect(whatIf.changes).toHaveCount(0);
});

test("the table edits the same tiers, and refuses what makes no schedule", async ({ page }) => {
  await whatIf.type("Discount of tier 1", "7");
  await expect(whatIf.corner(2)).toHaveAttribute("aria-valuetext", "7% from 400 t");
  await whatIf.type("Threshold of tier 1", "400");
  await expect(page.getByText("Another tier starts at 400 t.")).toBeVisible();
  await whatIf.type("Discount of tier 2", "lots");
  await expect(page.getByRole("table", { name: "Tiers" }).getByRole("alert")).toContainText(
    "Type a number",
  );
  await expect(whatIf.changes).toHaveText([
    "Alder gives the company 7% from 100 t and 7% from 400 t",
  ]);
});

test("a curve moved back to where it was leaves no change", async () => {
  await whatIf.corner(2).press("ArrowUp");
  await expect(whatIf.changes).toHaveCount(1);
  await whatIf.corner(2).press("ArrowDown");
  await expect(whatIf.changes).toHaveCount(0);
  await expect(whatIf.corner(2)).toHaveAttribute("aria-valuetext", "5% from 400 t");
});

test("a plant gets a schedule of its own", async () => {
  await whatIf.switchTo("Schedule", "South");
  await whatIf.button("Add tier").click();
  await whatIf.type("Discount of tier 1", "10");
  await expect(whatIf.changes).toHaveText(["Alder gives South 10% from 150 t"]);
  await expect(whatIf.sentence).toContainText("you save €150");
});

test("a double click adds a tier", async ({ page }) => {
  await page.getByRole("group", { name: "Corners of the curve" }).dblclick();
  await expect(whatIf.corner(2)).toHaveAttribute("aria-valuetext", "3% from 250 t");
  await expect(whatIf.changes).toHaveText([/3 tiers/]);
});

test("a schedule can be read on spend, and stepped", async ({ page }) => {
  await whatIf.choose("Kind of discount", "Incremental (stepped), on spend");
  await expect(whatIf.changes).toHaveText([
    "Alder gives the company 2% from €1,000 and 5% from €4,000, stepped",
  ]);
  // 2% of the €3,000 above the first threshold, in place of 5% of €4,000.
  await expect(whatIf.sentence).toContainText("you pay €140 more");
  await whatIf.switchTo("Schedule", "North");
  await expect(page.getByRole("heading", { name: "No plant schedule is possible" })).toBeVisible();
});

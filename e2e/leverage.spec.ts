import { readFile } from "node:fs/promises";
import { crowdedCase } from "./cases/crowded.ts";
import { RESIN } from "./cases/resin.ts";
import { LeverageScreen } from "./pages/leverage-screen.ts";
import { expect, test } from "./pages/screens.ts";
import { expectWellMade } from "./support/accessible.ts";
import { editReplies } from "./support/edit-replies.ts";
import { UNPROVED } from "./support/fixtures.ts";

test("a row has figures that can be checked by hand, and each opens as a variant", async ({
  page,
  frame,
}) => {
  const leverage = new LeverageScreen(page);
  await frame.openCase(RESIN);
  await frame.goTo("Leverage");
  const alder = [
    "Alder",
    "€10,000",
    "100.0%",
    "€0",
    "€10,000",
    "€100",
    "–",
    "−€1,500",
    "50.0% more",
    "20.0%",
    "–",
  ];
  await expect(leverage.table.cells("Alder")).toHaveText(alder);
  await leverage.choose("Alder");
  await expect(leverage.tiers.cells("Company")).toHaveText([
    "Company",
    "1,000 t",
    "5%",
    "200 t · 20.0%",
    "€500",
    "8%",
    "500 t · 50.0% more",
    "€300",
  ]);
  await leverage.table.sortBy("At most");
  await expect(leverage.table.column(1)).toHaveText(["Cedar", "Birch", "Alder"]);

  await leverage.table.root.getByRole("button", { name: "−€1,500" }).click();
  await expect(frame.openTab).toHaveText("What if");
  await expect(frame.selected).toHaveText("You walk away from Alder");
  await frame.goTo("Leverage");
  await expect(leverage.table.cells("Birch").nth(7)).toHaveText("−€1,000");

  await frame.select("Resin");
  await leverage.table.root.getByRole("button", { name: "−€1,500" }).click();
  await expect(frame.selected).toHaveText("You walk away from Alder");
  await expect(frame.entry("You walk away from Alder")).toHaveCount(1);
});

test("the curve has exact steps, and answers backwards", async ({ page, frame }) => {
  const leverage = new LeverageScreen(page);
  await frame.openCase(RESIN);
  await frame.goTo("Leverage");
  await leverage.choose("Birch");
  // Birch's 11,000 meets Alder's 9,500 at 13.636 points.
  await expect(leverage.marks).toContainText("past 13.64 points");
  await expect(leverage.marks).toContainText("Its revenue rises at 13.64–15 points");
  await expect(await leverage.askBackwards("for me to save", "5000")).toHaveText(
    "Out of reach within 15 points, which save €150.",
  );
  await expect(await leverage.askBackwards("for me to save", "100")).toHaveText(
    "14.55 points more: its share is 100.0%, and you save €100.50.",
  );
  await expect(await leverage.askBackwards("reach a share of", "50")).toContainText(
    "13.64 points more",
  );

  await leverage.type("Its margin", "14");
  await leverage.type("Extra discount", "13.8");
  await expect(leverage.figure("Its profit")).toHaveText("€22");
  await expect(leverage.marks).toContainText("Both gain at 13.64–14 points");
  await page.getByText("Table of steps").click();
  await expect(leverage.steps.column(1)).toHaveText(["0", "13.636"]);
  await page.getByRole("button", { name: "Explain the columns" }).click();
  await expectWellMade(page);

  await page.getByRole("slider").press("End");
  await expect(leverage.figure("Your saving")).toHaveText("€150");
  await leverage.card("Response curve").getByRole("button", { name: "Open as a variant" }).click();
  await expect(frame.selected).toHaveText("Birch gives 15 points more discount");
});

test("What if, Leverage and Negotiate keep to one supplier", async ({ app, page, frame }) => {
  const leverage = new LeverageScreen(page);
  const chosen = () => app.page.getByRole("combobox", { name: "Supplier" }).locator(":checked");
  await frame.openCase(RESIN);
  await frame.goTo("Leverage");
  await expect(leverage.table.root.getByRole("button", { pressed: true })).toHaveText("Cedar");
  await leverage.choose("Birch");
  await frame.goTo("What if");
  await expect(chosen()).toHaveText("Birch");
  await page.getByRole("combobox", { name: "Supplier" }).selectOption({ label: "Alder" });
  await frame.goTo("Negotiate");
  await expect(chosen()).toHaveText("Alder");
  await app.restart();
  await expect(chosen()).toHaveText("Alder");
});

test("a sole supplier cannot be left, and overbuying is an argument", async ({
  app,
  page,
  frame,
}) => {
  const leverage = new LeverageScreen(page);
  // 1,000 t cost 10,000, and 1,050 t at 10% off cost 9,450.
  const discounts = [{ supplier: "Alder", from: 1050, rate: 0.1 }];
  await frame.openCase({ ...RESIN, offers: RESIN.offers.slice(0, 1), discounts });
  await frame.goTo("Leverage");
  await expect(leverage.card("The overbuy argument")).toContainText(
    "Buying 50 t of Resin that you do not need would save you €550",
  );
  await expect(leverage.card("Walking away")).toContainText("Resin cannot be made without it");
  await page.getByRole("button", { name: "Export Whom to push" }).click();
  const file = await app.saveFile(() =>
    page.getByRole("menuitem", { name: "Table as CSV" }).click(),
  );
  expect(await readFile(file, "utf8")).toContain(" in part");
});

test("an unproved curve offers to narrow its ranges", async ({ page, host, frame }) => {
  test.skip(host !== "browser", "It edits a reply on its way to a browser tab.");
  // No case ends unproved whatever the machine's speed, so the first search's proof is withheld.
  let curves = 0;
  await editReplies(page, (value) => {
    if (value instanceof Object && "steps" in value && ++curves === 1)
      Object.assign(value, { proved: false });
  });
  const leverage = new LeverageScreen(page);
  await frame.openCase(RESIN);
  await frame.goTo("Leverage");
  await expect(leverage.marks).toContainText("No break-even found: it");
  const narrow = page.getByRole("button", { name: "Narrow the ranges" });
  const searching = page.waitForRequest((sent) => /"improve".*,true/.test(sent.postData() ?? ""));
  await narrow.click();
  await searching;
  await expect(leverage.card("Response curve").getByRole("progressbar")).toBeHidden();
  await expect(leverage.marks).toContainText("No break-even: it");
  await expect(narrow).toBeHidden();
});

test(
  "sixty long names fill in, stop and go on, with ranges where unproved",
  UNPROVED,
  async ({ page, frame }) => {
    const leverage = new LeverageScreen(page);
    await frame.openCase(crowdedCase());
    await frame.goTo("Leverage");
    await page.getByRole("button", { name: "Good enough" }).click({ timeout: 90_000 });
    await leverage.card("Response curve").getByRole("button", { name: "Stop" }).click();
    await expect(leverage.table.column(1)).toHaveCount(60);
    await expect(leverage.table.root).toContainText(/€[\d,]+ (to €|or more)/, { timeout: 90_000 });
    await leverage.progress.getByRole("button", { name: "Stop" }).click();
    await expect(leverage.progress).toContainText("Stopped before the end");
    await expect(leverage.table.column(1)).toHaveCount(60);
    await expectWellMade(page);
    // As when a range wraps onto a third line.
    await leverage.table
      .column(1)
      .first()
      .evaluate((cell) => (cell.style.height = "44px"));
    const rowsCut = () =>
      leverage.table.root.evaluate((table) => {
        const edge = (table.parentElement as HTMLElement).getBoundingClientRect().bottom;
        return [...table.querySelectorAll("tbody tr")]
          .map((row) => row.getBoundingClientRect())
          .filter(({ top, bottom }) => top < edge - 1 && bottom > edge + 1).length;
      });
    await expect.poll(rowsCut).toBe(0);
    await leverage.progress.getByRole("button", { name: "Go on" }).click();
    await expect(leverage.progress.getByRole("progressbar")).toBeVisible();

    await page.getByRole("button", { name: "Negotiate with it" }).click();
    await page.getByRole("radio", { name: "Brief" }).press("Space");
    await expect(page.getByRole("article")).toContainText("Not every plan is proved best");
    await expectWellMade(page);
  },
);

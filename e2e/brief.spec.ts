import { RESIN } from "./cases/resin.ts";
import { BriefScreen, canReadPdf } from "./pages/brief-screen.ts";
import { expect, test } from "./pages/screens.ts";
import { expectWellMade } from "./support/accessible.ts";

const supplier = "Birch";
const cheaper = (factor: number) => ({ kind: "scalePrices", supplier, factor });
const ALDER_TIERS = RESIN.discounts.map(({ from, rate }) => ({ from, rate }));

/** Birch costs 11,000 × 0.8 × 0.95 = 8,360 on the opening ask, against Alder's 9,500. */
const PREPARED = {
  ...RESIN,
  name: "Squeeze Alder",
  variants: [
    {
      name: "Beat Alder",
      changes: [cheaper(0.8), { kind: "setSchedule", supplier, tiers: ALDER_TIERS }],
    },
    { name: "Under Cedar", changes: [cheaper(0.83)] },
    { name: "Last resort", changes: [cheaper(0.86)] },
  ],
  briefs: [
    {
      supplier,
      picks: { opening: "1", target: "2", walkAway: "3" },
      margin: 0.37,
      notes: "They are desperate",
    },
  ],
};
const NAMES = [
  "Alder",
  "Cedar",
  "Squeeze",
  "Last resort",
  "desperate",
  "Walk-away",
  "Target",
  "Opening",
  "saving",
];
const FIGURES = ["1,140", "€370", "9,130", "9,460", "100.0%", "37%"];
/** All but the rivals' prices and revenue are on the buyer's own page. */
const SECRETS = [...NAMES.filter((name) => !["Cedar", "Last resort"].includes(name)), ...FIGURES];
const secretsIn = (text: string) =>
  [...NAMES, ...FIGURES, "€10", "€12", "9,500"].filter((secret) =>
    text.toLowerCase().includes(secret.toLowerCase()),
  );

test("proposed positions, and notes, are kept, undone and flagged", async ({ app, frame }) => {
  const brief = new BriefScreen(app);
  await frame.openCase(RESIN);
  await brief.open();
  await brief.choose("Alder");
  await expect(brief.position("Target")).toContainText("1 point more");
  await expect(brief.position("Walk-away")).toContainText("Buy elsewhere");
  await app.page.getByRole("button", { name: "Use all proposed" }).click();
  await expect(brief.row("Our saving")).toHaveText(["€200", "€100", "Costs €1,500"]);
  await expect(brief.row("Its revenue gain")).toHaveText(["−€200", "−€100", "−€9,500"]);
  await frame.undo();
  await expect(brief.row("Terms")).toHaveText(["Not picked", "Not picked", "Not picked"]);
  await frame.redo();
  await expect(frame.entry("Alder: target")).toBeVisible();

  await brief.notes.fill("Ask about <b>lead times</b>");
  await brief.choose("Birch");
  await expect(brief.notes).toHaveValue("");
  await brief.choose("Alder");
  await frame.choose("Alder: target", "Delete");
  await expect(brief.position("Target")).toContainText("Its variant was deleted");
  await app.restart();
  await expect(brief.sheet).toContainText("Ask about <b>lead times</b>");
  await expect(brief.row("Our saving")).toHaveText(["€200", "–", "Costs €1,500"]);
  await expectWellMade(app.page);

  await frame.select("Alder: opening ask");
  await expect(brief.warnings).toContainText("measured from “Alder: opening ask”");
});

test("all proposed positions are used together, or not yet", async ({ app, page, host, frame }) => {
  test.skip(host !== "browser", "It holds back a browser tab's request.");
  const brief = new BriefScreen(app);
  const { promise: released, resolve: release } = Promise.withResolvers<undefined>();
  await frame.openCase(RESIN);
  await page.route("**/api/call*", async (route) => {
    if (route.request().postData()?.includes("leverage.table")) await released;
    await route.continue();
  });
  await brief.open();
  const useAll = page.getByRole("button", { name: "Use all proposed" });
  await expect(brief.position("Target")).toContainText("Proposed");
  await expect(useAll).toBeDisabled();
  release(undefined);
  await useAll.click();
  await expect(brief.row("Terms")).toHaveText([/2 points/, /1 point/, /walk away from Cedar/]);
});

test("the supplier's page leaks nothing, and a copied curve is warned of", async ({
  app,
  page,
  frame,
}) => {
  const brief = new BriefScreen(app);
  await frame.openCase(PREPARED);
  await brief.open();
  await brief.choose(supplier);
  await expect(brief.row("Our saving")).toHaveText(["€1,140", "€370", "€40"]);
  expect(secretsIn(await brief.sheet.innerHTML())).toEqual(expect.arrayContaining(SECRETS));

  // With the target open, its terms must not pass for the current ones.
  await frame.select("Under Cedar");
  await expect(brief.warnings).toContainText("Under Cedar");
  await brief.show("For the supplier");
  await expect(brief.sheet).toContainText("+€8,360");
  await expect(brief.sheet.getByRole("row", { name: "Resin" })).toHaveText("Resin€11€8.80");
  expect(secretsIn(await brief.sheet.innerHTML())).toEqual([]);
  await expect(page).toHaveTitle("Proposal for Birch");
  await expect(brief.warnings).toHaveText([/copies the curve of Alder/]);
  await expectWellMade(page);

  await brief.show("Target");
  await expect(brief.warnings).toHaveText([/This is your target/]);
  await brief.pick("Walk-away", "Under Cedar");
  await expect(brief.warnings.last()).toContainText("also the terms of your walk-away");
  await frame.goTo("Plan");
  await expect(page).toHaveTitle(/Squeeze Alder/);
});

test("a fixed cost stays out of the supplier's amounts", async ({ app, frame }) => {
  const brief = new BriefScreen(app);
  await frame.openCase({ ...PREPARED, suppliers: [{ supplier, fixedCost: 25 }] });
  await brief.open();
  await brief.choose(supplier);
  await brief.show("For the supplier");
  await expect(brief.sheet).toContainText("+€8,360");
  await expect(brief.sheet).not.toContainText("8,385");
});

test("Save as PDF prints under the page's own title", async ({ app, page, host, frame }) => {
  test.skip(host !== "browser", "A browser tab saves through its print dialog.");
  const brief = new BriefScreen(app);
  await frame.openCase(PREPARED);
  await brief.open();
  await brief.choose(supplier);
  await brief.show("For the supplier");
  await page.evaluate(() => {
    window.print = () => void (document.body.dataset.printed = document.title);
  });
  await page.getByRole("button", { name: "Save as PDF" }).click();
  await expect(page.locator("body")).toHaveAttribute("data-printed", "Proposal for Birch");
});

test("each PDF is one page without the frame, and the supplier's leaks nothing", async ({
  app,
  host,
  frame,
}) => {
  test.skip(host !== "browser" || !canReadPdf, "It needs a browser tab, and pdftotext.");
  const brief = new BriefScreen(app);
  await frame.openCase(PREPARED);
  await brief.open();
  await brief.choose(supplier);
  await expect(brief.row("Our saving")).toHaveText(["€1,140", "€370", "€40"]);
  await brief.notes.fill(`They are desperate${"\nand more".repeat(25)}\nThe end`);
  await expect(brief.sheet).toContainText("The end");
  for (const format of ["A4", "Letter"] as const) {
    const { text, pages } = await brief.pdf(format);
    expect(pages).toBe(1);
    expect(secretsIn(text)).toEqual(expect.arrayContaining(SECRETS));
    expect(text).toContain("The end");
    expect(text).not.toMatch(/Save as PDF|New variant|Leverage/);
  }

  await brief.show("For the supplier");
  await expect(brief.sheet).toContainText("+€8,360");
  const { text, pages } = await brief.pdf("A4");
  expect(pages).toBe(1);
  expect(text).toContain("<title>Proposal for Birch</title>");
  expect(text).toContain("8,360");
  expect(secretsIn(text)).toEqual([]);
});

test("notes still being typed are kept when the page goes", async ({ app, page, frame }) => {
  const brief = new BriefScreen(app);
  await frame.openCase(RESIN);
  await brief.open();
  // A browser tab posts one call at a time, so its last edit must not wait behind the screen's own.
  await expect(page.getByRole("button", { name: "Use all proposed" })).toBeEnabled();
  await expect(brief.sheet).toContainText("Walking away costs you nothing");
  await expect(page.locator('[data-saving="true"]')).toHaveCount(0);
  await brief.notes.fill("Ask about freight");
  await page.reload();
  await expect(brief.notes).toHaveValue("Ask about freight");
});

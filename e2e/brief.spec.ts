import { RESIN } from "./cases/resin.ts";
import { BriefScreen, canReadPdf } from "./pages/brief-screen.ts";
import { NegotiateScreen } from "./pages/negotiate-screen.ts";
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
/** €2,570 is the room at that margin: 9,500 − 0.63 × 11,000. */
const FIGURES = ["1,140", "€370", "9,130", "9,460", "100.0%", "37%", "2,570"];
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
  await brief.choose("Birch");
  await expect(brief.row("Terms")).toHaveText(["Not picked", "Not picked", "Not picked"]);
  await new NegotiateScreen(app).type("Its margin", "25");
  await expect(brief.position("Target")).toContainText("19.5% from €11,000");
  await expect(brief.row("Our saving")).toHaveText(["€975", "€645", "€40"]);
  await expect(brief.row("Its profit gain")).toHaveText(["+€275", "+€605", "+€1,210"]);
  await app.page.getByRole("button", { name: "Keep as variants" }).click();
  await expect(frame.entry("Birch: target")).toBeVisible();
  await frame.undo();
  await expect(frame.entry("Birch: target")).toBeHidden();
  await frame.redo();

  await brief.notes.fill("Ask about <b>lead times</b>");
  await brief.choose("Alder");
  await expect(brief.notes).toHaveValue("");
  await brief.choose("Birch");
  await frame.choose("Birch: target", "Delete");
  await expect(brief.position("Target")).toContainText("Its variant was deleted");
  await app.restart();
  await expect(brief.sheet).toContainText("Ask about <b>lead times</b>");
  await expect(brief.row("Our saving")).toHaveText(["€975", "–", "€40"]);
  await expectWellMade(app.page);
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
  await expect(brief.sheet).toContainText("between you");
  expect(secretsIn(await brief.sheet.innerHTML())).toEqual(expect.arrayContaining(SECRETS));

  // With the target open, both pages still measure from the baseline.
  await frame.select("Under Cedar");
  await expect(page.getByRole("tabpanel")).toContainText("and not from the open variant");
  await expect(brief.row("Its revenue gain").first()).toHaveText("+€8,360");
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

test("the supplier's page is in its currency, with its terms, periods and last offer", async ({
  app,
  frame,
}) => {
  const brief = new BriefScreen(app);
  const offer = (side: string, factor: number, paymentDays: number) => ({
    supplier,
    side,
    date: "2027-01-05",
    note: "They are desperate",
    changes: [cheaper(factor), { kind: "setSupplierTerms", supplier, paymentDays }],
  });
  await frame.openCase({
    ...RESIN,
    version: 2,
    periods: [{ period: "Spring" }, { period: "Autumn" }],
    demand: RESIN.demand.map((row, at) => ({ ...row, period: ["Spring", "Autumn"][at] })),
    offers: RESIN.offers.map((row) =>
      row.supplier === supplier ? { ...row, price: 22, multiple: 25 } : row,
    ),
    currencies: [{ currency: "USD", rate: 0.5 }],
    suppliers: [{ supplier, currency: "USD", paymentDays: 30, adjustment: 0.0125, orderCost: 7 }],
    deals: [{ supplier, deal: "Loyalty", from: 900, amount: 100 }],
    briefs: [{ supplier, margin: 0.37 }],
    rounds: [offer("theirs", 0.8, 45), offer("ours", 0.7, 60)],
  });
  await brief.open();
  await brief.choose(supplier);
  // 1,000 t at $17.60 and at $15.40, less the bonus of $100.
  await expect(brief.row("Its revenue gain", "On the table")).toHaveText(["+€8,750", "+€7,650"]);
  await brief.show("For the supplier");
  await expect(brief.sheet).toContainText(/your last offer\s*\$17,500/);
  await expect(brief.sheet).toContainText("+$15,300");
  await expect(brief.sheet.getByRole("row", { name: /^Resin/ })).toHaveText(
    /\$22.*25 t.*\$17\.60.*\$15\.40/,
  );
  await expect(brief.sheet.getByRole("row", { name: /45/ })).toHaveText(/30.*45.*60/);
  await expect(brief.sheet.getByRole("table", { name: "Terms that stay" })).toContainText("$100");
  await expect(brief.sheet.getByRole("row", { name: /^Proposed/ }).getByRole("cell")).toHaveText([
    "600",
    "400",
  ]);
  const text = await brief.sheet.innerText();
  expect(secretsIn(text)).toEqual([]);
  expect(text).not.toMatch(/€|1\.25|adjust|malus|\$7\b/i);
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
  await expect(brief.sheet).toContainText(/between you.*The end/s);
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
  await expect(brief.sheet).toContainText("Walking away costs you nothing");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(page.locator('[data-saving="true"]')).toHaveCount(0);
  await brief.notes.fill("Ask about freight");
  await page.reload();
  await expect(brief.notes).toHaveValue("Ask about freight");
});

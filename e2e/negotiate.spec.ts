import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { readBack } from "#main/files/export/testing/read-back.ts";
import { RESIN } from "./cases/resin.ts";
import { BriefScreen } from "./pages/brief-screen.ts";
import { NegotiateScreen } from "./pages/negotiate-screen.ts";
import { expect, test } from "./pages/screens.ts";
import { expectAccessible, expectWellMade } from "./support/accessible.ts";
import { tabTo } from "./support/keyboard.ts";

// Alder costs €9,500. Birch lists at €11,000, so at a margin of 25% its goods cost it €8,250.

test("three rounds lead to an agreement, which outlasts a restart", async ({
  app,
  frame,
  plan,
}) => {
  const negotiate = new NegotiateScreen(app);
  await frame.openCase(RESIN);
  await negotiate.open("Birch");
  await expect(app.page.getByRole("heading", { name: "What is Birch's margin?" })).toBeVisible();
  await negotiate.press("25%");
  const room = negotiate.card("The room for a deal");
  await expect(room).toContainText("can gain €1,250 between you");
  await expect(room).toContainText("€700 at 20%, and €1,800 at 30%");
  await expect(negotiate.table("Proposals").cells("Bold")).toHaveText(["€645", "+€605", "Open"]);
  await expect(negotiate.table("Rates of exchange").cells("1 point of")).toHaveText([
    "€110",
    "1 point",
  ]);
  await expectWellMade(app.page);

  await negotiate.goTo("Rounds");
  await negotiate.log("Your offer");
  await negotiate.log("Their offer", { "Discount of tier 1": "15", Note: "By <b>phone</b>" });
  await expect(negotiate.advice).toContainText("Not yet");
  await expect(negotiate.advice).toContainText("€495 short of your target");
  await negotiate.press("Log it as your offer");
  await negotiate.log("Their offer", { "Discount of tier 1": "17" });
  await expect(negotiate.advice).toContainText("€220 better than their offer before");
  await negotiate.press("Log it as your offer");
  await negotiate.log("Their offer", { "Discount of tier 1": "20" });
  await expect(negotiate.advice).toContainText("Take it");
  const SAVINGS = ["€975", "€150", "€865", "€370", "€645", "€700"];
  await expect(negotiate.savings).toHaveText(SAVINGS);
  await expect(negotiate.table("The log").cells("6. They")).toContainText([
    "€700",
    "+€330",
    "+€55",
  ]);
  await expectWellMade(app.page);

  const start = () => app.page.getByText("Measured from the baseline");
  await negotiate.press("Agreed");
  await expect(start()).toContainText("€8,800");
  await frame.undo();
  await expect(start()).toContainText("€9,500");
  await expect(negotiate.advice).toContainText("Take it");
  await frame.redo();
  await expect(start()).toContainText("€8,800");

  await app.restart();
  await expect(negotiate.supplier.locator(":checked")).toHaveText("Birch");
  await expect(negotiate.savings).toHaveText(SAVINGS);
  await expect(negotiate.table("The log").root).toContainText("By <b>phone</b>");
  await expect(negotiate.card("Agreed")).toContainText("It saves you €700");
  // Its goods still cost it €8,250, now of €8,800.
  await expect(app.page.getByRole("textbox", { name: "Its margin" })).toHaveValue(/^6\.[23]$/);
  // With less demand the commitment is missed. With a tenth more, Alder would cost €10,450.
  const worth = app.page.getByRole("status", { name: "What the deal is worth" });
  await expect(worth).toContainText("€0");
  await negotiate.type("Change in demand", "10");
  await expect(worth).toContainText("€770");
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€8,800");
});

test("an offer is imported as a quote, or moved on its curve", async ({ app, page, frame }) => {
  const negotiate = new NegotiateScreen(app);
  await frame.openCase(RESIN);
  await negotiate.open("Birch", "Rounds");
  const file = path.join(app.folder, "quote.csv");
  await writeFile(file, "Supplier,Ingredient,Price\nBirch,Resin,9.2\n");
  await app.pickFiles([file], () => negotiate.press("Import a quote…"));
  await negotiate.press("Create the what-if");
  await expect(negotiate.dialog).toContainText("Birch offers Resin at €9.20");
  await expectAccessible(page);
  await negotiate.press("Log it");
  await expect(negotiate.savings).toHaveText(["€300"]);
  await expect(negotiate.advice).toContainText("Give its margin");

  await negotiate.open("Alder", "Rounds");
  await negotiate.press("Log an offer…");
  await negotiate.dialog.getByRole("slider", { name: "Tier 1" }).press("ArrowUp");
  await expect(negotiate.dialog.getByRole("list", { name: "The offer" })).toContainText("5.1%");
  await negotiate.press("Log it");
  await expect(negotiate.savings).toHaveText(["€10"]);
});

test("the keyboard alone logs an offer and agrees", async ({ app, page, frame }) => {
  const negotiate = new NegotiateScreen(app);
  const { keyboard } = page;
  await frame.openCase(RESIN);
  await negotiate.open("Alder", "Rounds");
  await tabTo(page.getByRole("button", { name: "Log an offer…", exact: true }));
  await keyboard.press("Enter");
  await negotiate.dialog.getByRole("radio", { name: "Their offer" }).press("Space");
  await tabTo(page.getByRole("textbox", { name: "Extra discount", exact: true }));
  await keyboard.type("2\n");
  await expect(negotiate.savings).toHaveText(["€200"]);
  await tabTo(page.getByRole("button", { name: "Agreed", exact: true }));
  await keyboard.press("Enter");
  await expect(negotiate.card("Agreed")).toContainText("It saves you €200");
});

test("with no room, it says what leverage is left", async ({ app, frame }) => {
  const negotiate = new NegotiateScreen(app);
  await frame.openCase({ ...RESIN, briefs: [{ supplier: "Alder", margin: 0.4 }] });
  await negotiate.open("Alder");
  await expect(negotiate.card("The room for a deal")).toContainText("there is no room");
  await expect(negotiate.card("The leverage that is left")).toContainText(
    "cost you €1,500, and Alder €3,800 of profit",
  );
});

test("target prices are tried in What if, and sent without a rival's price", async ({
  app,
  page,
  frame,
}) => {
  const [negotiate, brief] = [new NegotiateScreen(app), new BriefScreen(app)];
  await frame.openCase(RESIN);
  await frame.goTo("What if");
  await negotiate.supplier.selectOption({ label: "Birch" });
  await expect(negotiate.table("Target prices").cells("Resin")).toHaveText([
    "Resin",
    "€10,000",
    "€11",
    "€9.49",
    "13.7%",
  ]);
  await expectWellMade(page);
  await negotiate.press("Send them to it…");
  await expect(brief.sheet.getByRole("row", { name: "Resin" })).toHaveText(/€11\.00\s*€9\.30/);
  await expect(page.getByText("If it meets them all")).toContainText("€200");
  expect(await brief.sheet.innerHTML()).not.toMatch(/Alder|Cedar|9\.49|9\.5|€10|500/);
  await expect(brief.warnings).toHaveCount(0);
  await expect(page).toHaveTitle("Target prices for Birch");
  await expectWellMade(page);
  const name = await app.saveFile(() => negotiate.press("Save as a workbook"));
  const workbook = readBack({ name, bytes: await readFile(name) });
  const cells = workbook.names.flatMap((sheet) => workbook.values(sheet).flat());
  expect(cells.filter((cell) => typeof cell === "number")).toEqual([11, 9.3]);

  await negotiate.type("Below break-even", "0");
  await expect(brief.warnings).toHaveText([/Resin is within half a per cent of the winning price/]);
  await negotiate.press("Try Resin at €9.49");
  await expect(page.getByRole("region", { name: "Answer" })).toContainText("you save €10");
  await brief.open();
  await brief.pick("Opening ask", "Birch: target for Resin");
  await brief.show("For the supplier");
  await expect(brief.warnings).toHaveText([/almost exactly what you pay Alder/]);
});

test("the rail stays readable at any depth", async ({ frame }) => {
  const nested = (level: number): object[] =>
    level > 12 ? [] : [{ name: `Their reply ${level}`, variants: nested(level + 1) }];
  await frame.openCase({ ...RESIN, variants: nested(1) });
  const [third, last] = await Promise.all(
    [3, 12].map((level) => frame.entry(`Their reply ${level}`).boundingBox()),
  );
  expect(last?.x).toBe(third?.x);
  expect(last?.width).toBeGreaterThan(90);
  expect(await frame.rail.evaluate((rail) => rail.scrollWidth - rail.clientWidth)).toBe(0);
});

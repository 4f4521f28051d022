import { readBack } from "#main/files/export/testing/read-back.ts";
import { AWKWARD, NAMES } from "./cases/awkward.ts";
import { BriefScreen } from "./pages/brief-screen.ts";
import { NegotiateScreen } from "./pages/negotiate-screen.ts";
import { exported } from "./pages/exports.ts";
import { expect, test } from "./pages/screens.ts";
import { TrustDialog } from "./pages/trust-dialog.ts";
import { reordered } from "./support/reordered.ts";

const { html, formula, sql, arabic, emoji, north } = NAMES;
const SUPPLIERS = [html, formula, sql, arabic, emoji];

test("awkward names stay text on every screen and in every export", async ({
  app,
  page,
  frame,
  data,
}) => {
  const panel = page.getByRole("tabpanel");
  const expectText = async (...texts: string[]) => {
    for (const text of texts) await expect(panel).toContainText(text);
    await expect(page.locator("img[src=x]")).toHaveCount(0);
    expect.soft(await reordered(page)).toEqual([]);
  };
  await frame.openCase(AWKWARD);
  await data.open("Offers");
  await expectText(...SUPPLIERS);
  await data.open("Rules");
  await expectText(arabic);

  await frame.select(`${formula} ${north}`);
  await frame.goTo("Plan");
  await expectText("€9,280", formula, arabic);
  const csv = await exported(app, "Export Shares by supplier", "Table as CSV");
  expect(csv.bytes.toString()).toContain(`\r\n'${formula},4000,`);
  expect(csv.bytes.toString()).toContain(`\r\n${arabic},6600,`);
  const png = await exported(app, "Export Shares by supplier", "Chart as PNG");
  const width = await page.evaluate(
    async (bytes) => (await createImageBitmap(new Blob([new Uint8Array(bytes)]))).width,
    [...png.bytes],
  );
  expect(width).toBeGreaterThan(600);

  await frame.goTo("What if");
  await expectText("you save €220", ...SUPPLIERS);
  const trust = new TrustDialog(page);
  await trust.waitForChecks();
  for (const question of ["Near-ties", "Forecast"]) {
    await trust.open(question);
    await expect(trust.dialog).toContainText(arabic);
    await expectText();
  }
  await trust.close();
  // The check can fail: without its invisible marks, the answer is reordered.
  await page.getByRole("region", { name: "Answer" }).evaluate((answer) => {
    answer.innerHTML = answer.innerHTML.replaceAll("\u200e", "");
  });
  expect(await reordered(page)).not.toEqual([]);
  await frame.goTo("Compare");
  await expectText("€9,280", formula, arabic);
  for (const item of ["The case", "The variant's tables", "The plan", "The comparison"]) {
    const workbook = readBack(await exported(app, "Export", item));
    const cells = workbook.names.flatMap((sheet) => workbook.values(sheet).flat());
    expect(cells, item).toEqual(expect.arrayContaining([formula, arabic]));
    expect(workbook.formulas(), item).toEqual([]);
  }

  await frame.goTo("Leverage");
  await expectText("Walking away costs", ...SUPPLIERS);
  const [negotiate, brief] = [new NegotiateScreen(app), new BriefScreen(app)];
  await frame.goTo("Negotiate");
  await negotiate.type("Its margin", "40");
  await expectText("Rates of exchange", arabic);
  await negotiate.goTo("Target prices");
  await expectText("If it meets them all", arabic);
  await negotiate.goTo("Rounds");
  await negotiate.log("Their offer", { "Extra discount": "1", Note: formula });
  await expectText("Proposed reply", arabic, formula);
  await negotiate.goTo("Brief");
  await expect(brief.row("Our saving").first()).toContainText("€");
  await expectText("Walking away costs", arabic);
  await brief.show("For the supplier");
  await expect(brief.sheet).toContainText("Proposal for");
  await expectText(arabic, north);
});

import { writeFileSync } from "node:fs";
import path from "node:path";
import { crowdedCase } from "./cases/crowded.ts";
import { Frame } from "./pages/frame.ts";
import { TrustDialog } from "./pages/trust-dialog.ts";
import { openSmallCase } from "./pages/what-if-cases.ts";
import { WhatIfPage } from "./pages/what-if-page.ts";
import { expectAccessible } from "./support/accessible.ts";
import { expect, runCli, test, UNPROVED } from "./support/fixtures.ts";

const OFFER = { kind: "shiftRates", supplier: "Kestrel", by: 0.1 };

test("on the example, Birchmoor's move is a near-tie, the cliff is shown, and a margin insures it", async ({
  page,
}) => {
  const trust = new TrustDialog(page);
  const whatIf = await WhatIfPage.open(page);
  await expect(trust.caution).toContainText("0.1% less demand would lose €247,275 of discounts.");

  await whatIf.match();
  await expect(whatIf.sentence).toContainText("you save €41,728");
  await trust.waitForChecks();
  await expect(whatIf.sentence).toContainText("it wins 6.5% of North's volume (from 0%)");
  const shares = page.getByRole("table", { name: "Shares by supplier" });
  await expect(shares.getByRole("row", { name: "Birchmoor" })).toContainText(
    /Near-tie\s*15.7%\s*30.6%/,
  );
  await expect(shares.getByRole("row", { name: "Kestrel" })).not.toContainText("Near-tie");

  await trust.open("Near-ties");
  await expect(trust.cells("Ranges of shares", "Kestrel").last()).toHaveText("Forced");
  await trust.open("Thresholds");
  await expect(trust.cells("Thresholds at risk", "Birchmoor")).toHaveText([
    "Birchmoor",
    "5.5% from 6,700 t",
    "€101,773",
  ]);
  await trust.button("Plan with this margin").click();
  await expect(whatIf.sentence).toHaveText(
    /^If you keep a margin of 2% on tiers, .* you pay €17,164 more/,
  );
  await expect(whatIf.answer).toContainText("from “Kestrel matches Garrow”");
  await trust.waitForChecks();
  await expect(trust.caution).not.toContainText("of discounts");

  await whatIf.button(/Measure from the baseline/).click();
  await expect(whatIf.sentence).toContainText("you save €24,564");
});

test("a change in the world is no saving on any screen", async ({ app, page }) => {
  const fall = { kind: "scaleDemand", factor: 0.5 };
  const variants = [
    { name: "Slump", changes: [fall] },
    { name: "Offer in a slump", changes: [fall, OFFER] },
  ];
  const whatIf = await openSmallCase(app, { variants });
  await whatIf.openVariant("Slump");
  await expect(whatIf.sentence).toContainText("your cost falls by €1,840");
  await expect(whatIf.answer).not.toContainText("save");

  // With no deal, 200 t cost 1,960. Kestrel's offer brings that to 1,800.
  await whatIf.openVariant("Offer in a slump");
  await expect(whatIf.sentence).toContainText("against no deal you save €160");
  await expect(whatIf.answer).toContainText("The world alone: your cost falls by €1,840");
  const panel = page.getByRole("tabpanel");
  await new Frame(app).goTo("Plan");
  await expect(panel).toContainText(/Saving\s*€160\s*against no deal/);
  await new Frame(app).goTo("Compare");
  await expect(panel.getByRole("row", { name: /^Saving/ }).getByRole("cell")).toHaveText([
    "Measured from here",
    /^Another world/,
    /^€160/,
  ]);
});

test("each panel answers, passes axe, and what the buyer says outlasts a restart", async ({
  app,
}) => {
  const whatIf = await openSmallCase(app, { variants: [{ name: "Offer", changes: [OFFER] }] });
  await whatIf.openVariant("Offer");
  await expect(whatIf.sentence).toContainText("it wins 100%");
  let trust = new TrustDialog(app.page);
  const expectAnswer = async (table: string, row: string, cells: (string | RegExp)[]) => {
    await expect(trust.cells(table, row)).toHaveText(cells);
    await expectAccessible(app.page, "dialog");
  };

  await trust.caution.getByRole("button").focus();
  await app.page.keyboard.press("Enter");
  await trust.type("Almost the same cost", "200");
  await expectAnswer("Ranges of shares", "Kestrel", [
    "Kestrel",
    "0.0%",
    "0.0% to 100.0%",
    "100.0%",
    /to 100.0%/,
    "Near-tie",
  ]);
  await expect(whatIf.sentence).toContainText("no share has to move, and you save €200");

  await trust.open("Forecast");
  await trust.type("How unsure: All demand", "0");
  await expectAnswer("Cost with the plan held", "None", [
    "None",
    "€0",
    "€3,600",
    "€3,600",
    "€3,600",
    "This plan",
  ]);

  await trust.open("Stress test");
  await trust.button("Edit the worlds").click();
  await trust.type("By how much", "-50");
  await expectAnswer("Plans held in each world", "Demand −50%", [
    "Demand −50%",
    "€1,960",
    "€1,800",
    "€160",
  ]);

  await trust.open("Upheaval");
  await expectAnswer("Saving against business moved", "€3,000", [
    "€3,000",
    "€3,680",
    "€120",
    "60%",
    /^Keep/,
  ]);
  await trust.button("Keep as a variant moving €3,000").click();
  await expect(whatIf.sentence).toContainText(
    /you move at most €3,000 of business.* you save €120/,
  );

  trust = new TrustDialog(await app.restart());
  await trust.open("Stress test");
  await expect(trust.table("Re-planned in each world")).toContainText("Demand −50%");
  await trust.open("Near-ties");
  await expect(trust.dialog.getByLabel("Almost the same cost")).toHaveValue("200");
  await app.page.keyboard.press("Escape");
  await expect(trust.caution.getByRole("button")).toBeFocused();
});

test("on a large case What if shows the best plan so far", UNPROVED, async ({ app, page }) => {
  const whatIf = await WhatIfPage.open(page);
  await new Frame(app).openCase(crowdedCase());
  await expect(whatIf.sentence).toContainText("The best plan so far costs €");
  await expect(page.getByRole("table", { name: "Shares by supplier" })).toBeVisible();
});

test("a negative tolerance and a faulty scenario file get a clear error", () => {
  test.skip(test.info().project.name !== "browser", "It needs no host.");
  const example = path.join(import.meta.dirname, "../examples/coatings.json");
  const ranges = runCli("ranges", example, "--within", "-0.1");
  expect([ranges.status, ranges.stderr]).toEqual([
    2,
    expect.stringContaining("A tolerance is a fraction"),
  ]);
  const file = test.info().outputPath("worlds.json");
  writeFileSync(file, JSON.stringify([{ name: "Slump", changes: [] }]));
  const risk = runCli("risk", example, "--scenarios", file);
  expect([risk.status, risk.stderr]).toEqual([
    2,
    expect.stringContaining("scenario 1, weight: Is missing."),
  ]);
});

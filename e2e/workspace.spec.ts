import { RESIN } from "./cases/resin.ts";
import { expect, test } from "./pages/screens.ts";

test("cases and variants are made, undone, redone and found again", async ({ app, frame }) => {
  await frame.openCase(RESIN);
  await frame.newVariant("Resin");
  await frame.rename("Variant 1", "Opening ask");
  await frame.newVariant("Opening ask");
  await frame.rename("Variant 1", "Fallback");
  await frame.writeNotes("Fallback", "Only if they refuse <b>twice</b>");

  await frame.choose("Opening ask", "Delete");
  await expect(frame.entry("Fallback")).toBeHidden();
  await frame.undo();
  await expect(frame.entry("Fallback")).toBeVisible();
  await frame.redo();
  await expect(frame.entry("Opening ask")).toBeHidden();
  await frame.undo();
  await frame.select("Fallback");
  await frame.goTo("Data");
  await expect(frame.status).toHaveText("Proved best");

  await app.restart();
  await expect(frame.selected).toHaveText("Fallback");
  await expect(frame.openTab).toHaveText("Data");
  await expect(frame.notes).toContainText("Only if they refuse <b>twice</b>");
});

test("a saved case opens again with its variants and notes", async ({ frame, plan }) => {
  await frame.openCase(RESIN);
  await frame.writeNotes("Resin", "Meeting on Tuesday");
  await frame.newVariant("Resin");
  await frame.goTo("Plan");
  await plan.addRule({ limitOn: "a supplier's share of quantity", atMost: "60" });
  const file = await frame.saveCase("Resin");
  await frame.choose("Resin", "Delete");
  await expect(frame.entry("Resin")).toBeHidden();

  await frame.openFile(file);
  await expect(frame.notes).toContainText("Meeting on Tuesday");
  await frame.select("Variant 1");
  await expect(plan.cost).toHaveText("€10,400");
  await expect(plan.figure("Extra cost")).toHaveText("€900");
});

test("a duplicate is edited apart from its original", async ({ frame, data, plan }) => {
  await frame.openCase(RESIN);
  await frame.choose("Resin", "Duplicate");
  await expect(frame.selected).toContainText("copy");
  await data.open("Settings");
  await data.set("Currency", "USD");
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("$9,500");
  await frame.select("Resin");
  await expect(plan.cost).toHaveText("€9,500");
});

test("a deleted case is brought back after a restart", async ({ app, frame, plan }) => {
  await frame.openCase(RESIN);
  await frame.choose("Resin", "Delete");
  await expect(frame.entry("Resin")).toBeHidden();
  await app.restart();
  await frame.bringBack("Resin");
  await expect(plan.cost).toHaveText("€9,500");
});

test("an erased case is gone for good, but only once that is confirmed", async ({
  app,
  page,
  frame,
}) => {
  await frame.openCase(RESIN);
  await frame.choose("Resin", "Delete");
  await expect(frame.entry("Resin")).toBeHidden();
  await frame.add("Bring back a deleted case");
  await page.getByRole("button", { name: "Erase…" }).click();
  await frame.dialog("Erase “Resin”?").press("Escape");
  // A closed dialog leaves the page a moment later, and only then can it be opened again.
  await expect(page.locator("dialog")).toHaveCount(1);
  await page.getByRole("button", { name: "Erase…" }).click();
  await page.getByRole("button", { name: "Erase for good" }).click();
  await expect(frame.dialog("Deleted cases")).toContainText("None.");
  await app.restart();
  await frame.add("Bring back a deleted case");
  await expect(frame.dialog("Deleted cases")).toContainText("None.");
  await expect(frame.entry("Resin")).toBeHidden();
});

test("an empty case, and an empty workspace, say what to do next", async ({ page, frame }) => {
  await frame.choose(await frame.selected.innerText(), "Delete");
  await expect(page.getByRole("heading", { name: "Start with a case" })).toBeVisible();
  await frame.newCase("Solvents");
  await frame.goTo("Plan");
  await expect(page.getByRole("heading", { name: "This case needs its data" })).toBeVisible();
  await frame.add("Add the tender example");
  await expect(frame.selected).toContainText("tender");
  await expect(frame.status).toHaveText("Proved best");
});

test("a file that is no case is refused, and nothing is added", async ({ frame }) => {
  await frame.openText('{ "name": "Broken", "demand": [');
  await expect(frame.failure).toContainText("case.json");
  await expect(frame.entry("Broken")).toBeHidden();
});

test("a variant whose change no longer applies is flagged", async ({ page, frame, data, plan }) => {
  const rules = [{ measure: "quantityShare", supplier: "*", max: 0.2 }];
  await frame.openCase({ ...RESIN, rules });
  await plan.applyRemedy("Raise the limit", "a new variant");
  await expect(frame.status).toHaveText("Proved best");
  await expect(frame.flagOn("Variant 1")).toBeHidden();

  await data.open("Rules");
  await data.deleteRule("20%");
  await expect(frame.flagOn("Variant 1")).toHaveAccessibleName(/The case has no rule/);
  await frame.goTo("Plan");
  await expect(page.getByRole("heading", { name: /no longer applies/ })).toBeVisible();
  await expect(plan.cost).toBeHidden();

  await frame.undo();
  await expect(frame.flagOn("Variant 1")).toBeHidden();
  await expect(plan.cost).toBeVisible();
});

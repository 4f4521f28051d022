import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";
import { RESIN } from "./cases/resin.ts";
import { expect, runCli, test } from "./pages/screens.ts";
import { expectAccessible } from "./support/accessible.ts";

const WITH_FIXED_COST = { ...RESIN, suppliers: [{ supplier: "Alder", fixedCost: 100 }] };

function labOn(page: Page) {
  const dialog = page.getByRole("dialog", { name: "Model lab" });
  return {
    dialog,
    status: dialog.getByRole("status", { name: "Lab status" }),
    press: (name: string) => dialog.getByRole("button", { name, exact: true }).click(),
    /** At a gap of 0, without the models that cannot state the case. */
    cells: (label: string) => dialog.getByRole("row", { name: label }).first().getByRole("cell"),
  };
}

test("the lab measures a baseline and a variant, and saves a model", async ({
  app,
  frame,
  page,
}) => {
  const changes = [{ kind: "excludeSupplier", supplier: "Alder" }];
  await frame.openCase({ ...RESIN, variants: [{ name: "No Alder", changes }] });
  const lab = labOn(page);
  await frame.choose("Resin", "Model lab");
  await lab.press("Run");
  await expect(lab.status).toHaveText("Finished");
  await expect(lab.cells("Cost")).toHaveText(Array(4).fill("€9,500"));
  await expect(lab.cells("Gap proved")).toHaveText(Array(4).fill("yes"));
  await expect(lab.cells("Variables").first()).toContainText("does not cover several plants");
  await expectAccessible(page, "dialog");

  await lab.dialog.getByLabel("Model to save").selectOption({ label: "MP1" });
  const file = await app.saveFile(() => lab.press("Save as LP"));
  expect(path.basename(file)).toBe("MP1 - Resin.lp");
  expect(readFileSync(file, "utf8")).toContain("c26_1");
  await lab.press("Close");

  await frame.choose("No Alder", "Model lab");
  await expect(lab.dialog.getByRole("table")).toBeHidden();
  await lab.dialog.getByRole("checkbox", { name: "MP1" }).uncheck();
  await lab.press("Run");
  await expect(lab.cells("Cost")).toHaveText(Array(3).fill("€11,000"));
});

test("a run goes on behind the closed dialog, and keeps its cells when stopped", async ({
  frame,
  page,
}) => {
  const name = await frame.selected.innerText();
  const lab = labOn(page);
  await frame.choose(name, "Model lab");
  for (const model of ["MP2", "MP3"])
    await lab.dialog.getByRole("checkbox", { name: model }).uncheck();
  // MP1 is very slow to prove the example, so only its time limit could end it before the clicks.
  await lab.dialog.getByRole("textbox", { name: "Time limit a solve" }).fill("600");
  await lab.press("Run");
  await lab.press("Close");
  await frame.choose(name, "Model lab");
  await expect(lab.status).toContainText("MP1, gap of 0%", { timeout: 90_000 });
  await lab.press("Stop");
  await expect(lab.status).toHaveText("Stopped");
  await expect(lab.cells("Gap proved").last()).toHaveText("yes");
});

test("the command measures, writes a model, and refuses what a model cannot state", ({ app }) => {
  const inFolder = (name: string) => path.join(app.folder, name);
  const file = inFolder("case.json");
  writeFileSync(file, JSON.stringify(WITH_FIXED_COST));
  const { status, stdout } = runCli("lab", file, "--json", "--models", "mp2,auto");
  expect(status).toBe(0);
  expect(JSON.parse(stdout).models).toMatchObject([
    { model: "mp2", refusal: expect.stringContaining("fixed costs") },
    { model: "auto", runs: [0, 0.01, 0.05].map((gap) => ({ gap, status: "optimal", cost: 9600 })) },
  ]);

  expect(runCli("lab", file, "--export", "auto", "--out", inFolder("ours.mps")).status).toBe(0);
  expect(readFileSync(inFolder("ours.mps"), "utf8")).toMatch(/ROWS.*COLUMNS.*ENDATA/s);

  const refused = { status: 2, stderr: expect.stringContaining("fixed costs") };
  expect(runCli("lab", file, "--export", "mp2", "--out", inFolder("a.lp"))).toMatchObject(refused);
  expect(runCli("solve", file, "--formulation", "mp2")).toMatchObject(refused);
});

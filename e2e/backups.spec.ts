import { writeFileSync } from "node:fs";
import path from "node:path";
import { Frame } from "./pages/frame.ts";
import { type App, expect, runCli, test } from "./support/fixtures.ts";

async function addCase(app: App, name: string) {
  const frame = new Frame(app);
  await frame.newCase(name);
  await expect(frame.selected).toHaveText(name);
}

async function restoreLatest(app: App) {
  const { page } = app;
  await new Frame(app).openBackups();
  await page.getByRole("button", { name: "Restore…" }).first().click();
  await page.getByRole("button", { name: "Restore", exact: true }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

test("a backup is restored, and the restore is undone", async ({ app }) => {
  const frame = new Frame(app);
  await addCase(app, "Monday");
  await app.restart();
  await addCase(app, "Tuesday");
  await restoreLatest(app);
  await expect(frame.entry("Tuesday")).toBeHidden();
  await expect(frame.entry("Monday")).toBeVisible();
  await restoreLatest(app);
  await expect(frame.entry("Tuesday")).toBeVisible();
});

test("after damage, the page offers the latest backup", async ({ app }) => {
  await addCase(app, "Monday");
  await app.restart();
  await expect(new Frame(app).entry("Monday")).toBeVisible();
  await app.stop();
  writeFileSync(path.join(app.dataDir, "counteroffer.db"), "not a database ".repeat(100));
  const page = await app.restart();
  const offer = page.getByRole("dialog", { name: "Your saved work could not be read" });
  await expect(offer).toContainText(path.join(app.dataDir, "damaged"));
  await offer.getByRole("button", { name: "Restore the latest backup" }).click();
  await expect(new Frame(app).entry("Monday")).toBeVisible();
});

test("a second instance on the same folder is told so, and the first works on", async ({ app }) => {
  const { status, stderr } = runCli("serve", "--no-open", "--data-dir", app.dataDir);
  expect(stderr).toContain("Counteroffer is already running on this data folder.");
  expect(status).toBe(2);
  await addCase(app, "Still here");
});

test("a lost connection stays on screen until it is dismissed", async ({ app, host, page }) => {
  test.skip(host === "electron", "The window has no connection to lose.");
  await addCase(app, "Monday");
  await page.clock.install();
  await app.stop();
  const notice = page.getByText("Counteroffer has stopped");
  await expect(notice).toBeVisible();
  await page.clock.fastForward("01:00:00");
  await expect(notice).toBeVisible();
  await page.getByRole("button", { name: "Dismiss" }).click();
  await expect(notice).toBeHidden();
});

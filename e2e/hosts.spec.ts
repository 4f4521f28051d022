import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";

const rail = (page: Page) => page.getByRole("navigation", { name: "Cases and variants" });

async function ready(page: Page): Promise<void> {
  await expect(rail(page).getByRole("button", { name: "New variant" })).toBeVisible();
}

test("a case goes out and in through the host's dialogs, and outlives a restart", async ({
  app,
}) => {
  await ready(app.page);
  const saved = await app.saveFile(() => app.page.keyboard.press("ControlOrMeta+s"));
  const edited = path.join(app.folder, "edited.counteroffer");
  expect(path.extname(saved)).toBe(".counteroffer");
  const content = { ...JSON.parse(readFileSync(saved, "utf8")), name: "Zürich 🧪" };
  writeFileSync(edited, JSON.stringify(content));
  await app.pickFiles([edited], () => app.page.keyboard.press("ControlOrMeta+o"));
  await expect(rail(app.page)).toContainText("Zürich 🧪");
  await expect(rail(await app.restart())).toContainText("Zürich 🧪");
});

test.describe("in a browser", () => {
  test.skip(({ host }) => host !== "browser", "The window has no address and no server.");

  test("the token leaves the address, and a second tab follows the first", async ({ page }) => {
    await ready(page);
    expect(page.url()).not.toContain("token");
    const second = await page.context().newPage();
    await second.goto(page.url());
    await ready(second);
    await page.getByRole("button", { name: "Add a case" }).click();
    await page.getByRole("menuitem", { name: "Add the tender example" }).click();
    await expect(rail(second)).toContainText(/tender/i);
  });

  test("a stopped server is reported", async ({ app }) => {
    await ready(app.page);
    await app.stop();
    await expect(app.page.getByText("Counteroffer has stopped").first()).toBeVisible();
  });
});

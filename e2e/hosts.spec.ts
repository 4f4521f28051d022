import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";

const rail = (page: Page) => page.getByRole("navigation", { name: "Cases and variants" });

async function ready(page: Page): Promise<void> {
  await expect(rail(page).getByRole("button", { name: "New variant" })).toBeVisible();
}

test("the page asks for its own files alone, and breaks no rule of its policy", async ({
  page,
}) => {
  const own = await page.evaluate(() => `${location.protocol}//${location.host}/`);
  const requests: string[] = [];
  const errors: string[] = [];
  await ready(page);
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  await page.reload();
  await ready(page);
  for (const tab of await page.getByRole("tab").all()) await tab.click();
  expect(requests).toContain(own);
  expect(requests.filter((url) => !url.startsWith(own))).toEqual([]);
  expect(errors).toEqual([]);
});

test("the policy stops an inline script", async ({ page }) => {
  await ready(page);
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.blockedURI));
        document.body.append(Object.assign(document.createElement("script"), { text: "1" }));
      }),
  );
  expect(blocked).toBe("inline");
});

test("a case goes out and in through the host's dialogs, and outlives a restart", async ({
  app,
}) => {
  await ready(app.page);
  const saved = await app.saveFile(() => app.page.keyboard.press("ControlOrMeta+s"));
  const edited = path.join(app.folder, "edited.json");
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

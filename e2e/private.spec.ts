import type { Page } from "@playwright/test";
import { expect, test } from "./pages/import-dialog.ts";

/** Reloads the page, and from then on lists its requests, and each broken rule or other error. */
async function watch(page: Page) {
  const requests: string[] = [];
  const faults: string[] = [];
  await page.getByRole("tablist").waitFor();
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ effectiveDirective }) =>
      console.error(`Broke ${effectiveDirective}`),
    ),
  );
  await page.reload();
  await page.getByRole("tablist").waitFor();
  page.context().on("request", (request) => requests.push(request.url()));
  page.on("websocket", (socket) => requests.push(socket.url()));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.reload();
  await page.getByRole("tablist").waitFor();
  return { requests, faults };
}

async function dismiss(page: Page) {
  const dialogs = page.getByRole("dialog");
  await expect(dialogs).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(dialogs).toHaveCount(0);
}

test("every tab and dialog asks for the app's own files alone, and keeps to the policy", async ({
  app,
  page,
  frame,
  dialog,
}) => {
  test.slow();
  const { requests, faults } = await watch(page);
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const visit = async (name: string) => {
    await button(name).click();
    await dismiss(page);
  };
  const name = await frame.selected.innerText();

  await test.step("the rail", async () => {
    for (const item of ["Rename", "Notes", "Model lab"]) {
      await frame.choose(name, item);
      await dismiss(page);
    }
    await frame.saveCase(name);
    await app.saveFile(() => frame.choose(name, "Export as a workbook"));
    await frame.newCase("Spare");
    await frame.choose("Spare", "Delete");
    await frame.add("Bring back a deleted case");
    await button("Erase…").click();
    await button("Erase for good").click();
    await dismiss(page);
    await dialog.pick({ "offers.csv": "Supplier,Ingredient,Price\nAlder,Resin,10" });
    await dismiss(page);
    await frame.select(name);
  });

  await test.step("What if", async () => {
    await frame.goTo("What if");
    await button("Match…").click();
    await page.getByRole("dialog").locator("[type=submit]").click();
    await expect(page.getByRole("dialog")).toBeHidden();
    const forms = page.getByRole("menuitem", { name: /…$/, disabled: false });
    await button("Add a change").click();
    await forms.first().waitFor();
    for (const [position, form] of (await forms.all()).entries()) {
      if (position > 0) await button("Add a change").click();
      await form.click();
      await dismiss(page);
    }
  });

  await test.step("Compare", async () => {
    await frame.goTo("Compare");
    await visit("Choose columns…");
    await visit("What we buy today…");
  });

  await test.step("Plan", async () => {
    await frame.select(name);
    await frame.goTo("Plan");
    await visit("Add a rule");
  });

  await test.step("every tab, with each of its views", async () => {
    const panel = page.getByRole("tabpanel");
    const views = panel
      .getByRole("radio")
      .or(panel.getByRole("navigation", { name: "Parts of the case" }).getByRole("button"));
    const settled = () => expect(panel.locator("[aria-busy=true], progress")).toHaveCount(0);
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      await panel.getByRole("button").first().waitFor();
      await settled();
      // A view may bring switches of its own, so they are counted again each time.
      for (let position = 0; position < (await views.count()); position++) {
        await views.nth(position).press("Space");
        await settled();
      }
    }
  });

  const own = await page.evaluate(() => `${location.protocol}//${location.host}/`);
  expect(requests).toContain(own);
  expect(requests.filter((url) => !url.replace(/^blob:/, "").startsWith(own))).toEqual([]);
  expect(faults).toEqual([]);
});

test("the policy stops an inline script and a foreign source, and the watch sees it", async ({
  page,
}) => {
  const { faults } = await watch(page);
  await page.evaluate(async () => {
    document.body.append(Object.assign(document.createElement("script"), { text: "1" }));
    await fetch("data:,text").catch(() => undefined);
  });
  await expect
    .poll(() => faults)
    .toEqual(expect.arrayContaining(["Broke script-src-elem", "Broke connect-src"]));
});

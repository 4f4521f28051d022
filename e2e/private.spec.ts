import type { Page } from "@playwright/test";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { NAMES } from "./cases/awkward.ts";
import { RESIN } from "./cases/resin.ts";
import { CompareScreen } from "./pages/compare-screen.ts";
import { NegotiateScreen } from "./pages/negotiate-screen.ts";
import { expect, test } from "./pages/import-dialog.ts";
import { WhatIfPage } from "./pages/what-if-page.ts";
import { expectPrivate, watch } from "./support/privacy.ts";

/** Waits until `count` dialogs are in the page, and closes the top one. */
async function dismiss(page: Page, count = 1) {
  const dialogs = page.locator("dialog");
  await expect(dialogs).toHaveCount(count);
  await dialogs.last().getByRole("button", { name: "Close", exact: true }).click();
  await expect(dialogs).toHaveCount(count - 1);
}

test("every tab and dialog asks for the app's own files alone, and keeps to the policy", async ({
  app,
  page,
  frame,
  dialog,
}) => {
  test.slow();
  const seen = await watch(page);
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
    await visit("Backups");
    await frame.saveCase(name);
    await app.saveFile(() => frame.choose(name, "Export as a workbook"));
    await frame.newCase("Spare");
    await frame.choose("Spare", "Delete");
    await expect(frame.entry("Spare")).toBeHidden();
    await frame.add("Bring back a deleted case");
    await button("Erase…").click();
    await button("Erase for good").click();
    await dismiss(page);
    await dialog.pick({ "offers.csv": "Supplier,Ingredient,Price\nAlder,Resin,10" });
    await dismiss(page);
    await frame.select(name);
  });

  await test.step("What if", async () => {
    const whatIf = await WhatIfPage.open(page);
    await whatIf.match();
    for (const form of await whatIf.forms()) {
      await whatIf.startChange(form);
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

  await test.step("the room for a deal, and an offer", async () => {
    const negotiate = new NegotiateScreen(app);
    await frame.goTo("Negotiate");
    await negotiate.type("Its margin", "15");
    await negotiate.goTo("Rounds");
    await negotiate.log("Their offer", { "Extra discount": "1" });
    await negotiate.goTo("Proposals");
  });

  await test.step("every tab, with each of its views", async () => {
    const panel = page.getByRole("tabpanel");
    const views = panel
      .getByRole("radio")
      .or(panel.getByRole("navigation", { name: "Parts of the case" }).getByRole("button"));
    const settled = () =>
      expect(panel.locator("[aria-busy=true], progress")).toHaveCount(0, { timeout: 120_000 });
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

  await expectPrivate(page, seen);
});

test("a hostile name stays text in every dialog, and asks for nothing", async ({
  app,
  frame,
  dialog,
}) => {
  test.slow();
  const { html } = NAMES;
  const [name, variant] = [`Case ${html}`, `Variant ${html}`];
  const hostile = JSON.parse(JSON.stringify(RESIN).replace(/Alder|North|Resin/g, `$& ${html}`));
  const rules = [{ measure: "quantity", supplier: `Alder ${html}`, max: 900 }];
  await frame.openCase({ ...hostile, name, rules, variants: [{ name: variant }] });
  // The first backup is taken at the next start.
  const page = await app.restart();
  const seen = await watch(page);
  const button = (label: string) => page.getByRole("button", { name: label, exact: true }).click();
  const expectText = async (title: string | RegExp, count = 1) => {
    await expect(frame.dialog(title)).toContainText(html);
    await expect(page.locator("img[src=x]")).toHaveCount(0);
    await dismiss(page, count);
  };

  await test.step("backups", async () => {
    await frame.openBackups();
    for (const action of ["Restore…", "Delete…"]) {
      await frame.dialog("Backups").getByRole("button", { name: action }).first().click();
      await dismiss(page, 2);
    }
    await expectText("Backups");
  });

  await test.step("What if", async () => {
    const whatIf = await WhatIfPage.open(page);
    await button("Match…");
    await expectText("Whose discounts");
    await whatIf.choose("Supplier", `Alder ${html}`);
    for (const form of await whatIf.forms()) {
      await whatIf.startChange(form);
      // Only this form names nothing.
      await (form === "Overbuying…" ? dismiss(page) : expectText(/./));
    }
  });

  await test.step("Compare", async () => {
    await frame.goTo("Compare");
    await button("Choose columns…");
    await expectText("Choose columns");
    await new CompareScreen(app).pasteToday([html, html, html, 1]);
    await expectText("What we buy today");
  });

  await test.step("the rail", async () => {
    await dialog.pick({ "offers.csv": `Supplier,Ingredient,Price\n${html},Wax,10` });
    await expectText("Import spreadsheets");
    await frame.choose(name, "Rename");
    await expect(frame.dialog("Rename").getByRole("textbox")).toHaveValue(name);
    await dismiss(page);
    for (const item of ["Notes", "Model lab"]) {
      await frame.choose(name, item);
      await expectText(item);
    }
    await frame.choose(name, "Delete");
    await expect(frame.entry(name)).toBeHidden();
    await frame.add("Bring back a deleted case");
    await button("Erase…");
    await expectText(/^Erase/, 2);
    await expectText("Deleted cases");
  });
  await expectPrivate(page, seen);

  await test.step("the offer of a backup after damage", async () => {
    await app.stop();
    await writeFile(path.join(app.dataDir, "counteroffer.db"), "not a database ".repeat(100));
    const damaged = await app.restart();
    const seenSince = await watch(damaged);
    await expect(frame.dialog("Your saved work could not be read")).toContainText(html);
    await expect(damaged.locator("img[src=x]")).toHaveCount(0);
    await expectPrivate(damaged, seenSince);
  });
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

import type { Locator, Page } from "@playwright/test";
import { NAMES } from "./cases/awkward.ts";
import { EVERY_TERM } from "./cases/every-term.ts";
import { RESIN } from "./cases/resin.ts";
import { expect, test } from "./pages/import-dialog.ts";
import { NegotiateScreen } from "./pages/negotiate-screen.ts";
import { TrustDialog } from "./pages/trust-dialog.ts";
import { WhatIfPage } from "./pages/what-if-page.ts";
import { SCREEN, violationsIn } from "./support/accessible.ts";
import { pickFromMenu, tabTo } from "./support/keyboard.ts";
import { expectPrivate, watch } from "./support/privacy.ts";
import { reordered } from "./support/reordered.ts";

const { html, arabic, resin } = NAMES;
const QUESTIONS = ["Near-ties", "Upheaval", "Thresholds", "Forecast", "Stress test"];
const USUAL = { width: 1280, height: 800 };
/** The smallest window at 200% zoom, where the rail is folded away. */
const ZOOMED = { width: 512, height: 350 };
const DIALOG = "dialog[open]";
const PATIENT = { timeout: 120_000 };

/** Once the view shows `text` and is at rest: names are text, axe finds nothing, and it fits. */
async function inspect(page: Page, name: string, text: string, within = SCREEN) {
  const view = page.locator(within);
  await expect(view, name).toContainText(text);
  await expect(view.locator("[aria-busy=true], progress"), name).toHaveCount(0, PATIENT);
  const faults = {
    markup: await page.locator("img[src=x]").count(),
    reordered: await reordered(page),
    axe: await violationsIn(page, within),
    sideways: await view.evaluate(
      (box) =>
        box.scrollWidth > box.clientWidth || box.getBoundingClientRect().right > innerWidth + 1,
    ),
  };
  expect.soft(faults, name).toEqual({ markup: 0, reordered: [], axe: [], sideways: false });
}

/** The keyboard alone reaches the dialog, opens it, and comes back to where it was. */
async function visit(opener: Locator, inside: () => Promise<void>) {
  const page = opener.page();
  await tabTo(opener);
  await page.keyboard.press("Enter");
  await inside();
  await page.keyboard.press("Escape");
  await expect(page.locator(DIALOG)).toHaveCount(0);
  await expect.soft(opener).toBeFocused();
}

test("with every term and awkward names, each view is private, passes axe and fits at 200% zoom", async ({
  app,
  page,
  frame,
  data,
  dialog,
}) => {
  test.slow();
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const visitDialog = (name: string, text: string) =>
    visit(button(name), () => inspect(page, name, text, DIALOG));
  const seen = await watch(page);
  await frame.openCase(EVERY_TERM);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize(ZOOMED);

  await test.step("Plan, with last year, the year so far, stock and deals", async () => {
    await frame.goTo("Plan");
    await inspect(page, "Plan", `Tiers after Q1 ${html}`);
    await visitDialog("Periods that are over…", html);
  });

  await test.step("the tables", async () => {
    await frame.goTo("Data");
    for (const [section, text] of [
      ["Demand", html],
      ["Offers", html],
      ["Supplier terms", html],
      ["Already ordered", html],
      ["Items", html],
      ["Currencies", "USD"],
      ["Stock", resin],
      ["Rules", html],
      ["Periods", html],
      ["Deals", html],
    ] as const) {
      await data.section(section).press("Enter");
      await inspect(page, section, text);
    }
    await visitDialog("Add a deal", html);
    await data.section("Periods").press("Enter");
    await visitDialog("Sum into one period…", "Undo brings");
  });

  await test.step("What if, its forms, and how sure it is", async () => {
    await page.setViewportSize(USUAL);
    await frame.select("Their terms");
    await page.setViewportSize(ZOOMED);
    await WhatIfPage.open(page);
    await inspect(page, "What if", "you save");
    for (const [form, text] of [
      ["An exchange rate moves", "USD"],
      ["Payment terms", arabic],
      ["Stock and storage", resin],
    ] as const) {
      await visit(button("Add a change"), async () => {
        await pickFromMenu(page, form);
        await inspect(page, form, text, DIALOG);
      });
    }
    const trust = new TrustDialog(page);
    await visit(trust.caution.getByRole("button"), async () => {
      for (const question of QUESTIONS) {
        await trust.dialog.getByRole("radio", { name: question }).press("Space");
        await expect(trust.dialog.locator(".lucide-hourglass")).toHaveCount(0, PATIENT);
        await inspect(page, question, question === "Stress test" ? html : question, DIALOG);
      }
    });
    await frame.goTo("Compare");
    await inspect(page, "Compare", "Saving against last year");
  });

  await test.step("Negotiate", async () => {
    const negotiate = new NegotiateScreen(app);
    await negotiate.open(arabic);
    await inspect(page, "Proposals", "Rates of exchange");
    await negotiate.goTo("Target prices");
    await inspect(page, "Target prices", resin);
    await negotiate.goTo("Rounds");
    await inspect(page, "Rounds", html);
    await visitDialog("Log an offer…", "Extra discount");
    await negotiate.goTo("Brief");
    await inspect(page, "Brief", "Walking away costs");
  });

  await test.step("the import's questions", async () => {
    await page.setViewportSize(USUAL);
    await dialog.pick({
      "demand.csv": "Item,Quantity\nWax,100",
      "prices.csv": `Supplier,Item,Price (EUR),${html},KZ2\nAlder,Wax,10,0,12\n${arabic},Wax,9,500,14`,
    });
    await page.setViewportSize(ZOOMED);
    await expect(dialog.list("Questions").first()).toBeVisible();
    await inspect(page, "Questions", html, DIALOG);
  });

  await expectPrivate(page, seen);
});

test("the keyboard alone opens the spread over periods, which fits at 200% zoom", async ({
  page,
  frame,
}) => {
  await frame.openCase(RESIN);
  await page.setViewportSize(ZOOMED);
  await frame.goTo("Data");
  await visit(page.getByRole("button", { name: "Add…", exact: true }), async () => {
    await pickFromMenu(page, "Months or quarters");
    await page.getByLabel("By a profile").press("Space");
    await inspect(page, "Spread", "Type a weight", DIALOG);
  });
});

import { crowdedCase } from "./cases/crowded.ts";
import { RESIN } from "./cases/resin.ts";
import { expect, test } from "./pages/screens.ts";
import { expectAccessible } from "./support/accessible.ts";
import { UNPROVED } from "./support/fixtures.ts";
import { tabTo } from "./support/keyboard.ts";

for (const colorScheme of ["light", "dark"] as const)
  test(`axe finds nothing in ${colorScheme}`, async ({ page, frame, plan, data }) => {
    await page.emulateMedia({ colorScheme });
    await frame.add("Add the tender example");
    await expect(frame.selected).toContainText("tender");
    await plan.showRuleCosts();
    await expect(plan.rule("45%")).toContainText("Costs");
    await expectAccessible(page);
    for (const section of ["Settings", "Offers", "Rules"]) {
      await data.open(section);
      await expectAccessible(page);
    }
    await page.getByRole("button", { name: "Add a rule" }).click();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(page.locator("dialog")).toHaveCount(0);
    await data.addRule({ atMost: "5" });
    await frame.goTo("Plan");
    await expect(frame.status).toHaveText("No plan");
    await expectAccessible(page);
  });

test(
  "sixty long names fit any window without scrolling sideways",
  UNPROVED,
  async ({ page, frame, plan }) => {
    await frame.openCase(crowdedCase());
    await plan.waitForPlanSoFar();
    await plan.goodEnough();
    await expect(plan.cost).toBeVisible();
    const overflow = () =>
      page
        .locator("html, [role=tabpanel]:not([hidden])")
        .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
    // 512 by 350 is the smallest window at 200% zoom.
    for (const [width, height] of [
      [512, 350],
      [1024, 700],
      [3840, 2160],
    ] as const) {
      await page.setViewportSize({ width, height });
      for (const tab of ["Data", "Plan", "What if"] as const) {
        await frame.goTo(tab);
        await expect.poll(overflow).toEqual([0, 0]);
      }
    }

    await page.setViewportSize({ width: 1024, height: 700 });
    const header = page.locator("main > header");
    await expect(header.getByRole("button", { name: "Search on" })).toBeVisible();
    await expect(header).toHaveCSS("height", "45px");
  },
);

test("at 200% zoom no screen scrolls sideways", async ({ page, frame }) => {
  const changes = [{ kind: "scalePrices", supplier: "Birch", factor: 0.8 }];
  await frame.openCase({
    ...RESIN,
    variants: [{ name: "Birch cuts its price", changes }],
    briefs: [{ supplier: "Birch", margin: 0.25 }],
    rounds: [{ supplier: "Birch", side: "theirs", date: "2027-01-05", changes }],
  });
  await frame.select("Birch cuts its price");
  await page.setViewportSize({ width: 512, height: 350 });
  const panel = page.getByRole("tabpanel");
  for (const [tab, lastToCome] of [
    ["What if", "you save"],
    ["Compare", "cheaper"],
    ["Leverage", "Table of steps"],
  ] as const) {
    await frame.goTo(tab);
    await expect(panel).toContainText(lastToCome);
    await expect
      .poll(() => panel.evaluate((box) => box.scrollWidth - box.clientWidth), tab)
      .toBe(0);
  }
  await frame.goTo("Negotiate");
  for (const [step, lastToCome] of [
    ["Proposals", "Rates of exchange"],
    ["Target prices", "If it meets them all"],
    ["Rounds", "Take it"],
    ["Brief", "Walking away costs"],
  ] as const) {
    await page.getByRole("radio", { name: step }).press("Space");
    await expect(panel).toContainText(lastToCome);
    await expect
      .poll(() => panel.evaluate((box) => box.scrollWidth - box.clientWidth), step)
      .toBe(0);
  }
});

test("the keyboard alone renames a case and adds a rule", async ({ page, frame, plan }) => {
  const { keyboard } = page;
  const tabToButton = async (name: string) => {
    const target = page.getByRole("button", { name, exact: true });
    await tabTo(target);
    await expect(target).toHaveCSS("outline-style", "solid");
  };
  await frame.openCase(RESIN);
  await expect(plan.cost).toHaveText("€9,500");
  await tabToButton("Actions for Resin");
  await keyboard.press("Enter");
  await expect(page.getByRole("menuitem", { name: "New variant" })).toBeFocused();
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");
  await expect(page.getByRole("textbox", { name: "Name" })).toBeFocused();
  await keyboard.type("Binders\n");
  await expect(frame.selected).toHaveText("Binders");
  await expect(page.getByRole("button", { name: "Actions for Binders" })).toBeFocused();

  await tabToButton("Add a rule");
  for (const key of ["Enter", "ArrowDown", "Tab", "Tab", "Tab"]) await keyboard.press(key);
  await keyboard.type("60\n");
  await expect(plan.cost).toHaveText("€10,400");
});

import { RESIN } from "./cases/resin.ts";
import { expect, test } from "./pages/screens.ts";

test("a problem is listed at its table and row", async ({ frame, data }) => {
  const recipes = [{ product: "Resin", recipe: "Thin", ingredient: "Resin", amount: 0.5 }];
  await frame.openCase({ ...RESIN, recipes });
  await data.open("Recipes");
  await expect(data.section("Recipes")).toContainText("1 warning");
  await expect(data.problems).toHaveText([/Warning\s+Row 1.*0\.5/]);
});

test.describe("in German", () => {
  test.use({ locale: "de-DE" });
  test.skip(({ host }) => host === "electron", "The window takes its locale from the system.");

  test("numbers are read and shown the German way", async ({ frame, data, plan }) => {
    await frame.openCase(RESIN);
    await expect(plan.cost).toHaveText("9.500 €");
    await data.open("Settings");
    await data.set("Surplus cost", "1.5");
    await expect(frame.failure).toHaveText("Type a number, such as 1.250,5.");
    await data.set("Surplus cost", "1200,5");
    await expect(data.setting("Surplus cost")).toHaveValue("1.200,5");
    await frame.undo();
    await expect(data.setting("Surplus cost")).toHaveValue("0");
  });
});

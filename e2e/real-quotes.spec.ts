import { IN_DOLLARS, MILL } from "./cases/mill.ts";
import { RESIN } from "./cases/resin.ts";
import { Grid } from "./pages/grid.ts";
import { expect, test } from "./pages/screens.ts";
import { WhatIfPage } from "./pages/what-if-page.ts";
import { expectAccessible, expectWellMade } from "./support/accessible.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("an exchange rate moves, longer payment terms win it back, and last year is the measure", async ({
  page,
  frame,
  plan,
}) => {
  const lastYear = page.getByRole("region", { name: "Against last year" });
  await frame.openCase(IN_DOLLARS);
  await expect(plan.cost).toHaveText("€9,000");
  await expect(lastYear).toContainText("you save €2,000");

  const whatIf = await WhatIfPage.open(page);
  await whatIf.startChange("An exchange rate moves");
  await whatIf.type("One unit is worth", "1");
  await expectAccessible(page);
  await whatIf.confirm();
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€9,500");
  await expect(lastYear).toContainText("you save €1,500");

  // 120 days at 18.25% a year are worth 6%.
  await frame.goTo("What if");
  await whatIf.choose("Supplier", "Alder");
  await whatIf.startChange("Payment terms");
  await whatIf.type("Payment terms", "net 120");
  await whatIf.type("Cost of capital", "18.25");
  await expect(whatIf.dialog).toContainText("The new terms save 6% of each invoice.");
  await whatIf.confirm();
  await expect(whatIf.sentence).toContainText("€100");
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€9,400");
  await expect(plan.figure("Paid")).toHaveText("€10,000");
  await expect(plan.table("How the cost adds up").cells("paying later")).toHaveText("−€600");
  await expect(lastYear).toContainText("you save €1,000");
});

test("a term's columns come through Add, and money is typed in the supplier's currency", async ({
  page,
  frame,
  data,
  plan,
}) => {
  await frame.openCase({ ...RESIN, discounts: [] });
  const terms = await data.openGrid("Supplier terms");
  await expect(terms.headings).toHaveCount(5);
  await expect(data.section("Currencies")).toHaveCount(0);
  await data.add("Other currencies");
  const currencies = new Grid(page, "Currencies");
  await currencies.cell(1, 1).click();
  await currencies.type("USD\t0.8\n");
  await data.add("Payment terms");
  await terms.cell(1, 1).click();
  await terms.type("Birch\t\t\t\tUSD\t2/10 net 30\n");
  await terms.expectRows(["Birch||||USD|30|2%|10"]);
  await expect(page.getByText("Next, set your cost of capital")).toBeVisible();

  const offers = await data.openGrid("Offers");
  await offers.cell(2, 4).click();
  await offers.type("€12\n");
  await expect(data.problems).toHaveText([/not in USD, the supplier's currency/]);
  await offers.cell(2, 4).click();
  await offers.type("$12.5\n");
  await expect(offers.cell(2, 4)).toHaveAttribute("data-currency", "USD");
  await offers.cell(4, 1).click();
  await offers.paste("Supplier\tIngredient\tPrice\tMultiple\nElm\tResin\t20\t25");
  await expect(offers.headings.last()).toHaveText("Multiple");
  await expect(offers.cell(4, 8)).toHaveText("25");
  await expectAccessible(page);
  await data.open("Settings");
  await expect(data.setting("Cost of capital")).toBeVisible();
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€9,800");
});

test("a premix is made after one click, lots leave some over, and a rule names a category", async ({
  page,
  frame,
  data,
  plan,
}) => {
  await frame.openCase(MILL);
  await expect(plan.cost).toHaveText("€268,400");
  const recipes = await data.openGrid("Recipes");
  await recipes.filter("grain");
  await recipes.expectRows(["Feed|R1|Corn|0.9", "Premix|P1|Corn|0.5"]);
  await data.problems.getByRole("button", { name: "Let plants make or buy Premix" }).click();
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€250,000");
  await expect(plan.table("Made or bought").cells("Premix")).toHaveText(["Premix", "100 t", "–"]);
  await expect(plan.table("Purchases").cells("Corn")).toContainText(["Grain", "4 × 250 t"]);
  await expect(plan.table("Surplus").cells("Corn").last()).toHaveText("50 t");
  await page.getByRole("searchbox", { name: "Filter the purchases" }).fill("grain");
  await expect(plan.table("Purchases").column(1)).toHaveText(["Corn"]);
  await expectWellMade(page);

  await page.getByRole("button", { name: "Add a rule" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("What to limit").selectOption({ label: "the quantity bought" });
  await dialog.getByLabel("Category").selectOption({ label: "Grain" });
  await dialog.getByRole("textbox", { name: "At most" }).fill("1000");
  await dialog.getByRole("button", { name: "Add rule" }).click();
  await expect(plan.rule("1,000 t of Grain")).toContainText("Binds");
});

test("a deal is built as a sentence, and its tiers are bent in the supplier's currency", async ({
  page,
  frame,
  data,
  plan,
}) => {
  await frame.openCase(IN_DOLLARS);
  await data.add("Deals and rebates");
  await page.getByRole("button", { name: "Add a deal" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("radio", { name: /^Growth rebate/ }).check();
  await dialog.getByLabel("Supplier").selectOption({ label: "Birch" });
  await expect(dialog.getByLabel("From", { exact: true })).toHaveValue("11,000");
  await dialog.getByLabel("Pays", { exact: true }).fill("4");
  await dialog.getByRole("radio", { name: /^Bonus/ }).check();
  await dialog.getByLabel("Supplier").selectOption({ label: "Alder" });
  await dialog.getByLabel("Basis").selectOption({ label: "a spend of" });
  await dialog.getByLabel("Pays", { exact: true }).fill("500");
  await dialog.getByLabel("From", { exact: true }).fill("12000");
  await expect(dialog.getByRole("status")).toHaveText(
    "Alder gives a bonus of $500 from $12,000 (Bonus).",
  );
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Add deal" }).click();
  await frame.goTo("Plan");
  await expect(plan.table("Deals").cells("Bonus")).toContainText(["None", "$10,000", "$2,000"]);

  const whatIf = await WhatIfPage.open(page);
  await whatIf.choose("Supplier", "Alder");
  await expect(whatIf.corner(1)).toHaveAttribute("aria-valuetext", "$500 from $12,000");
  await whatIf.type("Threshold of tier 1", "10000");
  await expect(whatIf.sentence).toContainText("you save €450");
  await whatIf.corner(1).press("Shift+ArrowUp");
  await expect(whatIf.changes).toHaveText([/a bonus of \$600 from \$10,000/]);
  await expect(whatIf.sentence).toContainText("you save €540");
  await expect(page.getByText("The deal pays $600.")).toBeVisible();
  await expectAccessible(page);
});

import { BUDGET, RECEIPTS } from "../cases/july.ts";
import { expect, test } from "../pages/import-dialog.ts";
import { runCli } from "../pages/screens.ts";
import { expectAccessible, expectWellMade } from "../support/accessible.ts";

test("in July, the ERP's list shows the rebates at risk and what to do about them", async ({
  page,
  dialog,
  frame,
  plan,
}) => {
  const button = (name: string) => page.getByRole("button", { name });
  await dialog.pick({ "Budget 2027.xlsx": BUDGET });
  await dialog.sendTo("Period by period");
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€2,874,000");

  await button("Mark periods as over…").press("Enter");
  await page.getByLabel("The last period that is over").selectOption({ label: "Jun 2027" });
  await expectAccessible(page, "dialog[open]");
  await dialog.pickBy(() => button("Mark and import…").click(), { "EXPORT.xlsx": RECEIPTS });
  await expect(dialog.list("Questions")).toContainText([
    "The case has no offer for Pallets from Elm, in 1 row.",
    "Are rebates and volume discounts still to come off these prices?",
  ]);
  await dialog.sendTo("Leave out: it counts toward no tier");
  await dialog.sendTo("No, the prices are final and earn none");
  await dialog.confirm();

  // That answer was wrong, and Plan says what it does: 2% of €288,000 and of €750,000 is lost.
  await expect(plan.cost).toHaveText("€2,815,200");
  const warning = page.getByText("counts toward tiers, but earns no rebate");
  await expect(warning).toBeVisible();
  await button("Rebates are still due on it").click();
  // Alder €648,000 and Dunmore €1,500,000 at 2% off, Birch €54,900, and Cedar €634,500 as invoiced.
  await expect(plan.cost).toHaveText("€2,794,440");
  await expect(warning).toHaveCount(0);

  const tiers = plan.table("Tiers for the rest of the year");
  await expect(tiers.column(7)).toHaveText([
    "Secured",
    "On course",
    "At risk",
    "Out of reach",
    "At risk",
  ]);
  await expect(tiers.cells("Dunmore")).toHaveText([
    ...["Dunmore", "2%", "590 t", "300 t", "600 t", "€30,000", "At risk"],
    "Keep to the plan: it needs 290 t more, and has only 10 t to spare.",
  ]);
  // 60 t at €606.95 in place of €588, less 0.5% on the 90 t that were bought.
  await expect(tiers.cells("Birch").last()).toContainText(
    "Buy 60 t more from Birch than planned. After the rebate, that costs €863 more than the plan.",
  );
  // €664,500 at 3% off, against €634,500.
  await expect(tiers.cells("Cedar")).toContainText([
    "€19,035",
    /^\s*Buy 10 t that you do not need.*€10,065 more.*threshold lowered to 210 t/,
  ]);
  await button("Show 1 more tier").click();
  await expect(tiers.column(7)).toHaveCount(6);
  await expectWellMade(page);

  const saved = await frame.saveCase("Budget 2027");
  expect(JSON.parse(runCli("tiers", saved, "--json").stdout).tiers).toMatchObject([
    { state: "secured" },
    { state: "onCourse", bought: 480, planned: 1080 },
    { state: "atRisk" },
    { state: "outOfReach" },
    { state: "outOfReach", worth: expect.closeTo(19_035), rescue: { surplus: expect.closeTo(10) } },
    { state: "atRisk", worth: expect.closeTo(30_000) },
  ]);

  await button("Try buying: Reach Birch's 0.5%").click();
  await expect(plan.figure("Extra cost").first()).toHaveText("€863");
  await frame.select("Budget 2027");
  await expect(plan.cost).toHaveText("€2,794,440");
  await button("Try asking: Ask for Cedar's 3%").click();
  await expect(plan.figure("Saving").first()).toHaveText("€19,035");
});

import { RESIN } from "./cases/resin.ts";
import { expect, test } from "./pages/screens.ts";

const CAP = "No supplier gets more than 60% of the company's quantity";
const CAPPED = { ...RESIN, rules: [{ measure: "quantityShare", supplier: "*", max: 0.6 }] };
const ONE_SUPPLIER = { limitOn: "the number of suppliers", atMost: "1" };

test("add a rule, see its cost, make the rules conflict, read why, mend it", async ({
  frame,
  data,
  plan,
}) => {
  await frame.openCase(RESIN);
  await expect(plan.cost).toHaveText("€9,500");

  await data.open("Rules");
  await data.addRule({ limitOn: "a supplier's share of quantity", atMost: "60" });
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€10,400");
  await expect(plan.rule(CAP)).toContainText("Binds for Alder");
  await plan.showRuleCosts();
  await expect(plan.rule(CAP)).toContainText("Costs €900");

  await plan.addRule(ONE_SUPPLIER);
  await expect(frame.status).toHaveText("No plan");

  await expect(plan.conflict.filter({ hasText: CAP })).toBeVisible();
  await expect(plan.conflict.filter({ hasText: "Use at most 1 supplier" })).toBeVisible();

  await plan.applyRemedy("Use at most 1 supplier", "the case");
  await expect(plan.cost).toHaveText("€10,400");
  await expect(plan.rule(CAP)).not.toContainText("Costs");
  await data.open("Rules");
  await expect(data.rules).toHaveText([CAP, "Use at most 2 suppliers"]);
});

test("a variant's conflict is mended without touching the case", async ({ frame, data, plan }) => {
  await frame.openCase(CAPPED);
  await frame.newVariant("Resin");
  await frame.goTo("Plan");
  await plan.addRule(ONE_SUPPLIER);
  await plan.applyRemedy("60%", "this variant");
  await expect(plan.cost).toHaveText("€9,500");
  await expect(plan.figure("Saving")).toHaveText("€900");
  await data.open("Rules");
  await expect(data.rules).toHaveText([CAP]);
});

test("a rule is switched off, edited and deleted", async ({ frame, data, plan }) => {
  const expectCost = async (cost: string) => {
    await frame.goTo("Plan");
    await expect(plan.cost).toHaveText(cost);
    await data.open("Rules");
  };
  await frame.openCase(CAPPED);
  await expectCost("€10,400");
  await data.switchRule(CAP);
  await expectCost("€9,500");
  await data.switchRule(CAP);
  await expectCost("€10,400");

  // Alder keeps 600 + 300 t and its tier: 900 × 9.50 + 100 × 11.
  await data.editRule(CAP, { supplier: "Alder", plant: "South's", atMost: "75" });
  await expect(data.rules).toHaveText(["Alder gets at most 75% of South's quantity"]);
  await expectCost("€9,650");
  await data.deleteRule("Alder");
  await expectCost("€9,500");
});

import { openSmallCase } from "./pages/what-if-cases.ts";
import { expect, test } from "./support/fixtures.ts";
import type { WhatIfPage } from "./pages/what-if-page.ts";

interface Example {
  supplier?: string;
  item: string;
  /** What differs from the small case. */
  parts?: object;
  fill?(whatIf: WhatIfPage): Promise<unknown>;
  change: string;
  outcome: string;
}

const cap = { rules: [{ measure: "quantity", supplier: "Alder", max: 300 }] };

const EXAMPLES: Example[] = [
  {
    item: "More or less discount",
    fill: (whatIf) => whatIf.type("Points", "6"),
    change: "Kestrel gives 6 points more discount",
    outcome: "you save €40",
  },
  {
    supplier: "Alder",
    item: "Move all thresholds",
    fill: (whatIf) => whatIf.choose("Direction", "Up"),
    change: "Alder's thresholds rise by 10%",
    outcome: "you pay €120 more",
  },
  {
    item: "Prices rise or fall",
    fill: (whatIf) => whatIf.type("By", "10"),
    change: "Kestrel's prices fall by 10%",
    outcome: "you save €200",
  },
  {
    supplier: "Birch",
    item: "A new quote",
    fill: (whatIf) => whatIf.type("Price", "9"),
    change: "Birch offers Resin at €9",
    outcome: "you save €227",
  },
  {
    item: "Price breaks",
    async fill(whatIf) {
      await whatIf.button("Add break").click();
      await whatIf.type("Quantity of break 1", "200");
      await whatIf.type("Price of break 1", "9");
    },
    change: "Kestrel sets new price breaks for Oil",
    outcome: "you save €120",
  },
  {
    supplier: "Alder",
    item: "Fixed cost and other terms",
    fill: (whatIf) => whatIf.type("Fixed cost", "50"),
    change: "Alder sets a fixed cost of €50",
    outcome: "you pay €50 more",
  },
  {
    supplier: "Alder",
    item: "Withdraw offers",
    fill: (whatIf) => whatIf.field("Resin").check(),
    change: "Alder withdraws its offer for Resin",
    outcome: "you pay €200 more",
  },
  {
    supplier: "Alder",
    item: "Walk away",
    change: "You walk away from Alder",
    outcome: "you pay €200 more",
  },
  {
    item: "A new supplier",
    async fill(whatIf) {
      await whatIf.type("Name", "Wren");
      await whatIf.type("Price", "8");
    },
    change: "Wren offers Resin at €8",
    outcome: "it wins 100% of your volume (from 0%), and you save €600",
  },
  {
    item: "Demand rises or falls",
    fill: (whatIf) => whatIf.choose("Plant", "South"),
    change: "Demand at South rises by 10%",
    outcome: "your cost rises by €285",
  },
  {
    item: "Demand for one product",
    fill: (whatIf) => whatIf.type("Quantity", "200"),
    change: "Demand for Paint at North is 200 t",
    outcome: "your cost rises by €950",
  },
  {
    item: "Overbuying",
    parts: { demand: [{ plant: "North", product: "Paint", quantity: 390 }] },
    fill: (whatIf) => whatIf.type("Surplus cost", "1"),
    change: "You may buy more than you use and each unused unit costs €1",
    outcome: "you save €12",
  },
  {
    item: "Add a rule",
    fill: (whatIf) => whatIf.type("At most", "75"),
    change: "You add the rule “No supplier gets more than 75% of the company's volume”",
    outcome: "you pay €140 more",
  },
  {
    item: "Drop or change a rule",
    parts: cap,
    fill: (whatIf) => whatIf.field("Drop it").check(),
    change: "You drop the rule “Alder gets at most 300 t”",
    outcome: "you save €140",
  },
  {
    item: "Drop or change a rule",
    parts: cap,
    async fill(whatIf) {
      await whatIf.field("Change it").check();
      await whatIf.type("At most", "350");
    },
    change: "You change a rule to “Alder gets at most 350 t”",
    outcome: "you save €10",
  },
];

for (const { supplier = "Kestrel", item, parts, fill, change, outcome } of EXAMPLES)
  test(change, async ({ app }) => {
    const whatIf = await openSmallCase(app, parts);
    await whatIf.choose("Supplier", supplier);
    await whatIf.startChange(item);
    if (fill) {
      await fill(whatIf);
      await whatIf.confirm();
    }
    await expect(whatIf.changes).toHaveText([change]);
    await expect(whatIf.sentence).toContainText(`${outcome} (`);
  });

test("a change that cannot hold is explained, and not made", async ({ app }) => {
  const whatIf = await openSmallCase(app);
  await whatIf.choose("Supplier", "Alder");
  await whatIf.startChange("More or less discount");
  await whatIf.type("Points", "96");
  await expect(whatIf.dialog.getByRole("status")).toHaveText("Alder's discount would reach 100%.");
  await expect(whatIf.button("Add change")).toBeDisabled();
});

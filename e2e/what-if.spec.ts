import { writeFile } from "node:fs/promises";
import path from "node:path";
import { formatterFor } from "#shared/format.ts";
import type { PlanResult } from "#shared/result.ts";
import { openSmallCase } from "./pages/what-if-cases.ts";
import { WhatIfPage } from "./pages/what-if-page.ts";
import { expect, runCli, test } from "./support/fixtures.ts";
import { ROOT } from "./support/session.ts";

const format = formatterFor({ currency: "EUR", unit: "t" }, "en-US");

test("a match and a drag give the command line's answer, and outlast a restart", async ({
  app,
}) => {
  let whatIf = await WhatIfPage.open(app.page);
  await whatIf.match();
  await expect(whatIf.sentence).toHaveText(
    /^If Kestrel matches \w+'s discounts, it wins [\d.]+% of North's volume \(from 0%\), and you save €/,
  );
  const matchedSaving = /you save \S+/.exec(await whatIf.sentence.innerText())?.[0];

  await whatIf.switchTo("Schedule", "North");
  const matched = await whatIf.tiers();
  await whatIf.pull(matched.length, { right: -60, up: 30 });
  await whatIf.letGo();
  await expect(whatIf.changes).toHaveCount(2);
  await whatIf.waitForAnswer();
  const tiers = await whatIf.tiers();
  expect(tiers.at(-1)?.rate).toBeGreaterThan(matched.at(-1)?.rate ?? 1);
  expect(tiers.at(-1)?.from).toBeLessThan(matched.at(-1)?.from ?? 0);

  const changes = path.join(app.folder, "changes.json");
  await writeFile(
    changes,
    JSON.stringify([
      { kind: "matchSupplier", supplier: "Kestrel" },
      { kind: "setSchedule", supplier: "Kestrel", plant: "North", tiers },
    ]),
  );
  const { stdout } = runCli(
    "compare",
    path.join(ROOT, "examples/coatings.json"),
    "--changes",
    changes,
    "--json",
  );
  const cli: { baseline: PlanResult; variant: PlanResult; saving: number } = JSON.parse(stdout);
  const saving = `you save ${format.money(cli.saving)}`;
  expect(saving).not.toBe(matchedSaving);

  const expectTheSameAnswer = async () => {
    await expect(whatIf.sentence).toContainText(saving);
    for (const scope of ["Company", "North", "South"]) {
      await whatIf.switchTo("Shares of", scope);
      const shown = await whatIf.shares();
      for (const [column, result] of [cli.baseline, cli.variant].entries())
        for (const business of result.suppliers) {
          const { share } = business.plants.find(({ plant }) => plant === scope) ?? business;
          expect(shown[business.supplier]?.[column], `${business.supplier}, ${scope}`).toBe(
            format.share(share),
          );
        }
    }
  };
  await expectTheSameAnswer();

  whatIf = await WhatIfPage.open(await app.restart());
  await expect(whatIf.button(/^Remove: Kestrel matches/)).toBeVisible();
  await expect(app.page.getByRole("heading", { level: 1 })).toContainText("Kestrel matches");
  expect(await whatIf.tiers()).toEqual(tiers);
  await expectTheSameAnswer();
});

test("Match ranks the rivals, previews the pick, and is one undo step", async ({ app, page }) => {
  const whatIf = await openSmallCase(app);
  await whatIf.button("Match…").click();
  const rivals = whatIf.dialog.getByRole("group", { name: "most generous first" }).locator("label");
  await expect(rivals).toHaveText([/Alder\s+5% from 400 t/, /Birch\s+3% from 50 t/]);
  await rivals.last().click();
  await expect(
    whatIf.dialog.getByRole("img", { name: "Kestrel's discount: 3% from 50 t" }),
  ).toBeVisible();
  await whatIf.dialog.getByLabel("best rival rate").check();
  await whatIf.dialog.getByLabel("Scale the thresholds").check();
  await whatIf.confirm();
  await expect(whatIf.changes).toHaveText([
    "Kestrel matches the best rival rate at every volume, scaled to its size",
  ]);
  await expect(whatIf.why).toContainText("Nothing moves");

  await page.getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Baseline");
  await expect(page.getByRole("navigation")).not.toContainText("Kestrel matches");
});

test("the answer says why, and splits the saving", async ({ app }) => {
  const changes = [
    { kind: "shiftRates", supplier: "Alder", by: 0.01 },
    { kind: "setSchedule", supplier: "Kestrel", plant: "North", tiers: [{ from: 0, rate: 0.2 }] },
    { kind: "addRule", rule: { measure: "quantity", supplier: "Birch", max: 0 } },
  ];
  const whatIf = await openSmallCase(app, { variants: [{ name: "Offer", changes }] });
  await whatIf.openVariant("Offer");
  // The same plan costs 3,760. The new one costs 800 at North and 2,910 at South.
  await expect(whatIf.sentence).toHaveText(
    "With these 3 changes, Kestrel wins 100% of North's volume (from 0%), and you save €90 (2.4%).",
  );
  await expect(whatIf.why.getByRole("definition")).toHaveText(["saves €40", "saves €50"]);
  await expect(whatIf.why).toContainText("Kestrel at North: 20% reached");
  await expect(whatIf.why).toContainText("Paint at North: 100 t from Classic to Oily");
  await expect(whatIf.why).not.toContainText("down from 5% to 3%");
  await whatIf.button("1 more tiers").click();
  await expect(whatIf.why).toContainText("Alder at South: down from 5% to 3%");
  expect(await whatIf.shares()).toEqual({
    Kestrel: ["0.0%", "100.0%", "+100.0", "+€1,000"],
    Alder: ["100.0%", "0.0%", "−100.0", "−€1,000"],
    Birch: ["0.0%", "0.0%", "0.0", "€0"],
  });
});

test("inherited changes show as such, and a faulty one is flagged until it is removed", async ({
  app,
  page,
}) => {
  const child = { name: "Child", changes: [{ kind: "excludeSupplier", supplier: "Gone" }] };
  const changes = [{ kind: "shiftRates", supplier: "Alder", by: 0.01 }];
  const whatIf = await openSmallCase(app, {
    variants: [{ name: "Parent", changes, variants: [child] }],
  });
  await whatIf.openVariant("Child");
  await expect(whatIf.changes).toHaveText([
    /Inherited from Parent/,
    /There is no supplier "Gone".*No longer applies/,
  ]);
  await expect(page.getByRole("heading", { name: "A change no longer applies" })).toBeVisible();
  await whatIf.button("Remove: You walk away from Gone").click();
  await expect(whatIf.sentence).toContainText("you save €40");
});

test("a variant with no plan says why, and can be mended", async ({ app, page }) => {
  const changes = [{ kind: "addRule", rule: { measure: "quantity", supplier: "*", max: 100 } }];
  const whatIf = await openSmallCase(app, { variants: [{ name: "Tight", changes }] });
  await whatIf.openVariant("Tight");
  await expect(page.getByRole("list", { name: "Requirements in conflict" })).toContainText("100 t");
  await whatIf.button("Apply to this variant").first().click();
  await expect(whatIf.sentence).toContainText(/you (pay|save)/);
});

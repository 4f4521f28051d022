import { readFile } from "node:fs/promises";
import { readBack } from "#main/files/export/testing/read-back.ts";
import { sum } from "#shared/collections.ts";
import { bidComparison, BIDDERS, ITEMS, type TenderItem } from "../cases/packaging.ts";
import { CompareScreen } from "../pages/compare-screen.ts";
import { expect, test } from "../pages/import-dialog.ts";
import { NegotiateScreen } from "../pages/negotiate-screen.ts";
import { WhatIfPage } from "../pages/what-if-page.ts";

const EVERYONE = BIDDERS.map((_, at) => at);
const THREES = EVERYONE.flatMap((a) =>
  EVERYONE.slice(0, a).flatMap((b) => EVERYONE.slice(0, b).map((c) => [a, b, c])),
);

const bidOf = (item: TenderItem, bidder: string) => item.bids[BIDDERS.indexOf(bidder)] ?? null;
const lowest = (item: TenderItem, among = EVERYONE) =>
  Math.min(...among.map((at) => item.bids[at] ?? Infinity));
const second = (item: TenderItem) =>
  item.bids.filter((bid) => bid !== null).sort((a, b) => a - b)[1] ?? lowest(item);
const savingAt = (price: (item: TenderItem) => number) =>
  sum(ITEMS, (item) => item.quantity * (item.oldPrice - price(item)));
const money = (amount: number) => `€${Math.round(amount).toLocaleString("en")}`;

/** Each award's saving against last year, as the buyer would work it out in the sheet. */
const SAVINGS = {
  Baseline: savingAt(lowest),
  Cheapest: savingAt(lowest),
  "Incumbents where possible": savingAt((item) => bidOf(item, item.incumbent) ?? lowest(item)),
  "At most 3 suppliers": Math.max(...THREES.map((three) => savingAt((one) => lowest(one, three)))),
  "Two sources where possible": savingAt((item) => 0.7 * lowest(item) + 0.3 * second(item)),
};
const BIDDER = "Rowan Print";

test("a packaging tender goes from one sheet to four awards and a bidder's target prices", async ({
  app,
  page,
  dialog,
  frame,
  plan,
}) => {
  const [compare, negotiate] = [new CompareScreen(app), new NegotiateScreen(app)];
  const opened = async (name: string) => readBack({ name, bytes: await readFile(name) });

  await test.step("the sheet is read with no correction", async () => {
    await dialog.pick({ "Packaging tender.xlsx": bidComparison() });
    await expect(dialog.list("Checks")).toHaveText([
      /8 bidders: /,
      "Every item has a bid.",
      'Only one bid for 1 item: "PK-1040".',
    ]);
    await dialog.confirm();
    await expect(plan.cost).toHaveText("€1,653,817");
    await expect(plan.table("From last year to this plan").column(2)).toHaveText([
      "€1,819,243",
      "−€165,426",
      "€1,653,817",
    ]);
    await expect(plan.table("Purchases").cells("PK-1021")).toHaveText([
      ...["PK-1021", "Wrap label, size 5", "Labels", "Ashby Cartons"],
      ...["1,599,000 units", "€0.0326", "€52,127"],
    ]);
  });

  await test.step("the awards save the same on screen and in the workbook", async () => {
    await frame.goTo("Compare");
    await compare.button("Tender variants").click();
    await expect(compare.names).toHaveText(Object.keys(SAVINGS));
    await expect(compare.line("Saving against last year")).toContainText(
      Object.values(SAVINGS).map(money),
    );
    await expect(compare.line("Assumes").nth(2)).toContainText("for each item but PK-1014");
    const book = await opened(await compare.saveWorkbook());
    expect(book.row("Summary", "Saving against last year")).toEqual(
      Object.values(SAVINGS).map((saving) => expect.closeTo(saving, 1)),
    );
    expect(book.records("Terms that differ").map((row) => row.Term)).toEqual([
      "Buy only from today's suppliers for each item but PK-1014",
      "Use at most 3 suppliers",
      "No supplier gets more than 70% of the company's quantity of each item but PK-1040",
    ]);
  });

  await test.step("one bidder is sent prices that would win, and nothing of its rivals", async () => {
    await frame.goTo("Negotiate");
    await negotiate.supplier.selectOption({ label: BIDDER });
    await expect(negotiate.table("Target prices").cells("PK-1021").nth(4)).toHaveText("€0.0325");
    const book = await opened(await app.saveFile(() => negotiate.press("Save as a workbook")));
    const sent = book.names.flatMap((sheet) => book.records(sheet));
    const lost = ITEMS.filter((item) => (bidOf(item, BIDDER) ?? 0) > lowest(item));
    expect(sent).toEqual(
      lost.map((item) => ({
        Item: item.code,
        Description: item.description,
        "Your price": bidOf(item, BIDDER),
        Target: expect.any(Number),
      })),
    );
    const targetOf = (item: TenderItem) => Number(sent[lost.indexOf(item)]?.Target);
    for (const item of lost) expect(targetOf(item) / lowest(item)).toBeLessThan(0.98);
    const saving = sum(lost, (item) => item.quantity * (lowest(item) - targetOf(item)));
    await expect(page.getByText("If it meets them all")).toContainText(money(saving));
  });

  await test.step("a rule that is made item by item reads as one, and goes as one", async () => {
    await frame.select("Two sources where possible");
    await frame.goTo("Plan");
    await expect(plan.rule("each item but PK-1040")).toContainText("Binds");
    const whatIf = await WhatIfPage.open(page);
    await expect(whatIf.changes).toHaveText([/each item but PK-1040/]);
    await whatIf.button(/^Remove: /).click();
    await expect(whatIf.changes).toHaveCount(0);
  });
});

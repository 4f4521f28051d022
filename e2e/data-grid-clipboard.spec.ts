import { OFFERS, RESIN } from "./cases/resin.ts";
import { expect, test } from "./pages/screens.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });
test.beforeEach(({ frame }) => frame.openCase(RESIN));

test("a paste from Excel runs past the last row, as one undo step", async ({ frame, data }) => {
  const offers = await data.openGrid("Offers");
  await offers.cell(3, 1).click();
  await offers.paste('Elm\t"Wax\n""soft"""\t\t€1,200.50\r\nFir\t007\t\tn/a\r\n');
  await offers.expectRows([...OFFERS.slice(0, 2), 'Elm|Wax\n"soft"||1,200.5', "Fir|007||n/a"]);
  await expect(offers.selected).toHaveCount(8);
  await frame.undo();
  await offers.expectRows(OFFERS);
});

test("a range is copied, cut and pasted back, and no name becomes a formula", async ({ data }) => {
  const offers = await data.openGrid("Offers");
  await offers.cell(4, 1).click();
  await offers.paste('=1+1\t"A\nB"\t\t1234.56789\n');
  await offers.press("ControlOrMeta+x");
  await offers.expectRows([...OFFERS, ""]);
  await expect.poll(() => offers.clipboard()).toBe(`"'=1+1"\t"A\nB"\t\t1234.56789`);
  await offers.press("ControlOrMeta+v");
  await offers.expectRows([...OFFERS, "=1+1|A\nB||1,234.56789"]);
  await offers.cell(1, 1).dragTo(offers.cell(2, 2));
  await offers.press("ControlOrMeta+c");
  await expect.poll(() => offers.clipboard()).toMatch(/^Alder\tResin\r?\nBirch\tResin$/);
});

test("one value fills the selected range", async ({ data }) => {
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 5).dragTo(offers.cell(3, 6));
  await offers.paste("40\r\n");
  await offers.expectRows(OFFERS.map((row) => `${row}|40|40`));
});

test("a header row sends each column to its place", async ({ frame, data, plan }) => {
  const discounts = await data.openGrid("Discounts");
  await discounts.cell(3, 2).click();
  await discounts.paste("Rate\tsupplier\tFrom\r\n0.2\tbirch\t1,000\r\n");
  await discounts.expectRows(["Alder||800|5%", "Alder||1,500|8%", "Birch||1,000|20%"]);
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€8,800");
});

test("a paste that does not fit is refused whole", async ({ frame, data }) => {
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 6).click();
  await offers.paste("1\t2\t3");
  await expect(frame.failure).toContainText("3 columns, and there is room for 2");
  await offers.paste("Supplier\tIngredient\tPrice (USD)\nElm\tWax\t3");
  await expect(frame.failure).toContainText(`"Price (USD)" does not fit Offers`);
  await offers.expectRows(OFFERS);
});

test.describe("in German", () => {
  test.use({ locale: "de-DE" });
  test.skip(({ host }) => host === "electron", "The window takes its locale from the system.");

  test("figures are pasted, typed and copied the German way", async ({ frame, data, plan }) => {
    const discounts = await data.openGrid("Discounts");
    await discounts.cell(1, 3).click();
    await discounts.paste("1.000\t2,5 %");
    await discounts.press("ControlOrMeta+c");
    await expect.poll(() => discounts.clipboard()).toMatch(/^1000\t2,5\s%$/);
    await discounts.type("\t0,5\n");
    await frame.goTo("Plan");
    await expect(plan.cost).toHaveText("9.950 €");
  });
});

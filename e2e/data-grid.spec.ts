import { OFFERS, RESIN } from "./cases/resin.ts";
import { expect, test } from "./pages/screens.ts";
import { expectAccessible, SCREEN } from "./support/accessible.ts";

const [ALDER, BIRCH, CEDAR] = OFFERS;

test("an empty case is typed in, survives a restart half done, and is solved", async ({
  app,
  frame,
  data,
  plan,
}) => {
  await frame.newCase("Fresh");
  const demand = await data.openGrid("Demand");
  await expect(app.page.getByRole("region", { name: "What to do next" })).toContainText("Demand");
  await demand.cell(1, 2).click();
  await demand.type("Resin\t1,200\nWax\t50\n");
  await demand.expectRows(["|Resin|1,200", "|Wax|50"]);

  await app.restart();
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 1).click();
  await offers.type("Alder\tResin\t\t10\nalder\twax\t\t2.5\n");
  await offers.expectRows([ALDER, "Alder|Wax||2.5"]);
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText(/^12,125/);
});

test("the keys move, replace, amend, cancel and clear", async ({ page, frame, data }) => {
  await frame.openCase(RESIN);
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 1).click();
  await offers.press("ControlOrMeta+ArrowDown");
  await expect(offers.active).toHaveText("Cedar");
  await offers.press("ArrowRight", "ControlOrMeta+ArrowRight", "7", "ArrowUp");
  await offers.press("F2", "ArrowLeft", "0", "Shift+Enter", "9", "Escape");
  await offers.expectRows([ALDER, "Birch|Resin||101", "Cedar|Resin||7"]);
  await offers.press("Shift+ArrowDown", "Shift+ArrowRight", "3", "ControlOrMeta+Enter");
  await offers.expectRows(["Alder|Resin||3|3", "Birch|Resin||3|3", "Cedar|Resin||7"]);
  await offers.press("Delete");
  await offers.expectRows(["Alder|Resin", "Birch|Resin", "Cedar|Resin||7"]);
  await frame.undo();
  await offers.expectRows(["Alder|Resin||3|3", "Birch|Resin||3|3", "Cedar|Resin||7"]);
  await expect(offers.selected).toHaveCount(4);

  await offers.press("Escape", "Tab");
  await expect(page.getByRole("textbox")).not.toBeFocused();
});

test("the mouse selects and edits, and leaving a cell keeps its text", async ({ frame, data }) => {
  await frame.openCase(RESIN);
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 1).dragTo(offers.cell(2, 2));
  await expect(offers.selected).toHaveText(["Alder", "Resin", "Birch", "Resin"]);
  await offers.cell(3, 1).click({ modifiers: ["Shift"] });
  await expect(offers.selected).toHaveText(["Alder", "Birch", "Cedar"]);
  await offers.cell(1, 4).dblclick();
  await offers.type(".5");
  await offers.cell(2, 4).click();
  await offers.type("13");
  await data.open("Demand");
  await data.open("Offers");
  await offers.expectRows(["Alder|Resin||10.5", "Birch|Resin||13", CEDAR]);
});

test("rows are inserted and deleted, each in one undo step", async ({ page, frame, data }) => {
  await frame.openCase(RESIN);
  const offers = await data.openGrid("Offers");
  await offers.cell(2, 1).click();
  await page.getByRole("button", { name: "Insert rows above" }).click();
  await offers.type("Elm\n");
  await offers.expectRows([ALDER, "Elm", BIRCH, CEDAR]);
  await offers.rowNumber(1).click();
  await offers.rowNumber(3).click({ modifiers: ["Shift"] });
  await offers.choose(/^Delete/);
  await offers.expectRows([CEDAR]);
  await frame.undo();
  await offers.expectRows([ALDER, "Elm", BIRCH, CEDAR]);
  await frame.redo();
  await offers.expectRows([CEDAR]);
});

test("edits land on the right row while sorted and filtered", async ({ page, frame, data }) => {
  const wax = { supplier: "Birch", ingredient: "Wax", price: 50 };
  await frame.openCase({ ...RESIN, offers: [wax, ...RESIN.offers] });
  const offers = await data.openGrid("Offers");
  await offers.sortBy("Price");
  await offers.sortBy("Price");
  await offers.filter("resin");
  await offers.expectRows([CEDAR, BIRCH, ALDER]);
  await offers.cell(1, 4).click();
  await offers.type("1\n");
  await page.getByRole("button", { name: "Delete the selected rows" }).click();
  await offers.type("2\n3\n");
  await offers.expectRows(["Cedar|Resin||1", "Alder|Resin||2", "|||3"]);
  await page.reload();
  await offers.expectRows(["Birch|Wax||50", "Alder|Resin||2", "Cedar|Resin||1", "|||3"]);
});

test("names, choices and flags are completed", async ({ frame, data }) => {
  await frame.openCase({ ...RESIN, discounts: [] });
  const discounts = await data.openGrid("Discounts");
  await discounts.cell(1, 1).click();
  await discounts.type("d");
  await expect(discounts.suggestions).toHaveText(["Alder", "Cedar"]);
  await discounts.press("ArrowDown", "ArrowDown", "Tab", "Alt+ArrowDown");
  await discounts.suggestions.getByText("South").click();
  await discounts.type("\t€25k\t3\ts\tin\n");
  await discounts.expectRows(["Cedar|South|25,000|3%|Spend|Incremental (stepped)"]);
  const terms = await data.openGrid("Supplier terms");
  await terms.cell(1, 1).click();
  await terms.type("Ald\t\t\ty\n");
  await terms.expectRows(["Ald|||Yes"]);
});

test("what cannot be read is kept and marked, and the list leads to it", async ({
  page,
  frame,
  data,
}) => {
  await frame.openCase(RESIN);
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 4).click();
  await offers.type("1,2,3\n$11\n");
  await offers.expectRows(["Alder|Resin||1,2,3", "Birch|Resin||$11", CEDAR]);
  await expect(offers.cell(2, 4)).toHaveAttribute("aria-invalid", "true");
  await offers.press("ArrowUp");
  await expect(offers.message).toContainText(`"$11" is not in EUR`);

  await page.getByRole("checkbox", { name: "Only problems" }).check();
  await offers.expectRows(["Alder|Resin||1,2,3", "Birch|Resin||$11"]);
  await offers.filter("cedar");
  await data.problems.getByRole("button", { name: "Row 1, Price" }).click();
  await expect(offers.active).toHaveText("1,2,3");
  await offers.type("€10\n11\n");
  await offers.expectRows([ALDER, BIRCH, CEDAR]);
  await expect(data.problems).toHaveCount(0);
});

test("a name is renamed everywhere in one undo step, and stays text", async ({
  page,
  frame,
  data,
  plan,
}) => {
  const name = "<b>Oak</b> &amp;";
  await frame.openCase(RESIN);
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 1).click();
  await offers.type(`${name}\n`);
  await page.getByRole("button", { name: "Rename everywhere" }).click();
  const discounts = await data.openGrid("Discounts");
  await discounts.expectRows([`${name}||800|5%`, `${name}||1,500|8%`]);
  await discounts.cell(3, 1).click();
  await discounts.type("oak");
  await expect(discounts.suggestions).toHaveText([name]);
  await discounts.press("Escape");
  await frame.undo();
  await discounts.expectRows(["Alder||800|5%", "Alder||1,500|8%"]);
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€9,500");
});

test("a long table draws few rows, keeps its place on undo, and is solved on leaving", async ({
  frame,
  data,
  plan,
}) => {
  const more = Array.from({ length: 20_000 }, (_, at) => ({
    supplier: "Cedar",
    ingredient: `Item ${at}`,
    price: at + 20,
  }));
  await frame.openCase({ ...RESIN, offers: [...RESIN.offers, ...more] });
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 4).click();
  await offers.type("9\n");
  await expect(frame.status).toHaveText("Solves when you leave Data");
  await offers.press("ControlOrMeta+ArrowDown");
  await expect(offers.active).toHaveText("20,019");
  await expect(offers.active).toBeInViewport();
  expect(await offers.root.getByRole("row").count()).toBeLessThan(100);

  await offers.press("PageUp", "PageUp", "PageUp", "ArrowDown", "ArrowDown");
  const [price, box] = [await offers.active.innerText(), await offers.active.boundingBox()];
  await offers.choose(/^Delete/);
  await expect(offers.active).not.toHaveText(price);
  await frame.undo();
  await expect(offers.active).toHaveText(price);
  await expect.poll(() => offers.active.boundingBox()).toEqual(box);
  await offers.type("oops\n");
  await expect(data.problems).toHaveText([/"oops" is not a number/]);
  await frame.undo();
  await offers.press("ControlOrMeta+End", "ArrowDown", "Home");
  for (const item of ["Wax", "Oil", "Tar"]) await offers.type(`Elm\t${item}\t\t5\n`);
  await expect(offers.cell(20_006, 2)).toHaveText("Tar");
  await expect(offers.active).toBeInViewport({ ratio: 0.9 });
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€8,550");
});

for (const colorScheme of ["light", "dark"] as const)
  test(`axe finds nothing in a grid in ${colorScheme}`, async ({ page, frame, data }) => {
    await page.emulateMedia({ colorScheme });
    await frame.openCase(RESIN);
    const offers = await data.openGrid("Offers");
    await offers.cell(4, 4).click();
    await offers.type("oops\n");
    await expect(offers.cell(4, 4)).toHaveAttribute("aria-invalid", "true");
    await offers.press("Home", "e", "ArrowDown");
    await expect(offers.suggestions).toHaveCount(2);
    await expectAccessible(page, SCREEN);
  });

test("the keys that zoom are left to the window, and change no data", async ({
  page,
  frame,
  data,
}) => {
  await frame.openCase(RESIN);
  const offers = await data.openGrid("Offers");
  await offers.rowNumber(2).click();
  await page.evaluate(() =>
    addEventListener("keydown", (event) => {
      if (event.defaultPrevented) document.body.dataset.taken = event.key;
    }),
  );
  for (const key of ["-", "Shift+Equal", "=", "NumpadAdd", "NumpadSubtract", "0"])
    await offers.press(`ControlOrMeta+${key}`);
  await offers.expectRows([ALDER, BIRCH, CEDAR]);
  await expect(page.locator("body")).not.toHaveAttribute("data-taken");
});

test("cells are filled down, and a right click offers what can be done", async ({
  page,
  frame,
  data,
}) => {
  await frame.openCase(RESIN);
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 4).dragTo(offers.cell(3, 4));
  await offers.cell(2, 4).click({ button: "right" });
  await page.getByRole("menuitem", { name: "Fill down" }).click();
  const filled = [ALDER, "Birch|Resin||10", "Cedar|Resin||10"];
  await offers.expectRows(filled);
  await offers.cell(4, 2).click();
  await offers.press("ControlOrMeta+d");
  await offers.expectRows([...filled, "|Resin"]);
  await frame.undo();
  await frame.undo();
  await offers.cell(2, 1).click({ button: "right" });
  await page.getByRole("menuitem", { name: "Insert row above" }).click();
  await offers.expectRows([ALDER, "", BIRCH, CEDAR]);
  await offers.type("Elm\n");
  await offers.expectRows([ALDER, "Elm", BIRCH, CEDAR]);
});

import { expect, test } from "./pages/import-dialog.ts";
import { expectAccessible } from "./support/accessible.ts";

/** The lowest bids cost 9,600 + 1,080, and this year's volumes at today's prices 10,400 + 1,200. */
const COMPARISON = [
  "Item no,Description,Annual volume,UoM,Incumbent,Current price (EUR),Oak Pack,Elm Board,Ash Cartons",
  "PK-1,Large carton,8000,pcs,Oak Pack,1.30,1.35,1.20,1.25",
  "PK-2,Tray,2000,pcs,Elm Board,0.60,0.54,0.58,no bid",
].join("\n");

test("one bid sheet leads to the saving against last year, with no correction", async ({
  page,
  dialog,
  plan,
}) => {
  await dialog.pick({ "Bid comparison.csv": COMPARISON });
  await expect(dialog.status).toHaveText("Ready.");
  await expect(dialog.list("Checks")).toHaveText([
    "3 bidders: Oak Pack, Elm Board and Ash Cartons.",
    "Every item has a bid.",
  ]);
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€10,680");
  await expect(page.getByRole("region", { name: "Against last year" })).toContainText("€920");
});

test("columns that could change the cost stop the import, and are answered together", async ({
  page,
  dialog,
  plan,
}) => {
  await dialog.pick({
    "demand.csv": "Item,Quantity\nResin,100",
    "prices.csv":
      "Supplier,Item,Price (EUR),KZ1,KZ2,KZ3\nAlder,Resin,10,0,12,7\nBirch,Resin,9,500,14,3",
  });
  await expect(dialog.status).toHaveText("3 questions to answer.");
  await expect(dialog.submit).toBeDisabled();
  await expectAccessible(page);
  await dialog.choose("Column D", "Minimum order");
  await dialog.choose("Answer all 2 like this", "Import without this column");
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€1,000");
});

test("the bidders are chosen in one action, by keyboard", async ({ page, dialog, plan }) => {
  await dialog.pick({
    "Forecast.csv": "Item,Volume,Target,Budget\nResin,100,€10,€9\nWax,50,€4,€5",
  });
  const opener = dialog.root.getByRole("button", { name: "Choose bidders…" });
  await opener.press("Enter");
  for (const name of ["Target", "Budget"])
    await dialog.root.getByRole("checkbox", { name }).check();
  await expectAccessible(page);
  await dialog.root.getByRole("button", { name: "These columns are bidders" }).press("Enter");
  await expect(opener).toBeFocused();
  await expect(dialog.list("Checks").first()).toHaveText("2 bidders: Target and Budget.");
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€1,100");
});

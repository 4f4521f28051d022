import { OFFERS, RESIN } from "./cases/resin.ts";
import { expect, test } from "./pages/screens.ts";

const [ALDER, BIRCH, CEDAR] = OFFERS;

test("text being typed is kept when the screen changes under it", async ({
  page,
  frame,
  data,
  plan,
}) => {
  await frame.openCase(RESIN);
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 4).click();
  await offers.type("8");
  // Like a command from the app's menu, this leaves the focus in the cell.
  await page.getByRole("tab", { name: "Plan" }).dispatchEvent("click");
  await expect(plan.cost).toHaveText("€7,600");
  await frame.undo();
  await expect(plan.cost).toHaveText("€9,500");
});

test("typing ahead of a slow store loses nothing, even behind an undo", async ({
  page,
  frame,
  data,
}) => {
  await frame.openCase(RESIN);
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 4).click();
  await offers.choose(/^Delete/);
  await offers.expectRows([BIRCH, CEDAR]);
  const { promise: released, resolve: release } = Promise.withResolvers<undefined>();
  await page.route("**", (route) => released.then(() => route.continue()));
  await frame.undo();
  await offers.type("21\n22\n23\t24\n");
  release(undefined);
  const rows = [ALDER, "Birch|Resin||21", "Cedar|Resin||22", "|||23|24"];
  await offers.expectRows(rows);
  await page.reload();
  await offers.expectRows(rows);
});

test("a tab that is left while a call is on its way loses no typing", async ({
  host,
  page,
  frame,
  data,
}) => {
  test.skip(host !== "browser", "Only a browser tab posts its calls.");
  await frame.openCase(RESIN);
  const offers = await data.openGrid("Offers");
  await offers.cell(1, 4).click();
  // From here on, a call that is posted is never confirmed, so the next ones wait behind it.
  await page.evaluate(() => {
    const post = fetch;
    window.fetch = (url, options) => {
      const response = post(url, options);
      return String(url).includes("/api/call") ? new Promise(() => undefined) : response;
    };
  });
  await offers.type("21\n22\n23\nElm");
  await page.reload();
  await offers.expectRows(["Alder|Resin||21", "Birch|Resin||22", "Cedar|Resin||23", "|||Elm"]);
  await frame.undo();
  await offers.expectRows(["Alder|Resin||21", "Birch|Resin||22", "Cedar|Resin||23"]);
});

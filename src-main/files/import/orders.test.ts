import { expect, it } from "vitest";
import { ATTENDED, baseOf, importing, openQuestions, rowsOf } from "./testing/importing.ts";

const YEAR = {
  "forecast.csv": "Item,Jan,Feb,Mar\nSand,10,10,10",
  "prices.csv": "Supplier,Item,Price\nAlder,Sand,9",
  "rebates.csv": "Supplier,From,Rebate\nAlder,25,2%",
};
const base = baseOf(YEAR, { "by-period": "periods" });
const into = { base, target: { kind: "case", caseId: "", mode: "merge" } } as const;
const listOf = (...rows: string[]) => ({
  "x.csv": ["Date,Vendor,Material,Quantity,Net price", ...rows].join("\n"),
});
const BOUGHT = ["2027-01-05,Alder,Sand,8,9", "2027-02-20,Alder,Sand,6,9.5"];

it("asks whether rebates are still due on the prices of a dated list", () => {
  const asked = importing(listOf(...BOUGHT), {}, { ...into, ...ATTENDED });
  expect(openQuestions(asked)).toHaveLength(1);
  const last = (answers = {}) => importing(listOf(...BOUGHT), answers, into).draft?.ordered.at(-1);
  const line = { supplier: "Alder", ingredient: "Sand", period: "Feb", quantity: 6 };
  expect(last({ "order-price": "before" })).toEqual({ ...line, priceBeforeRebates: 9.5 });
  expect(last()).toEqual({ ...line, price: 9.5 });
});

it("reads prices that all have one date as a quote", () => {
  const { preview } = importing(listOf("2027-01-05,Birch,Sand,30,8"), {}, into);
  expect(preview.sheets[0]?.table).toBe("offers");
});

it("takes a return off its own month first, and refuses one beyond all deliveries", () => {
  const withReturn = (quantity: number) =>
    importing(listOf(...BOUGHT, `2027-02-25,Alder,Sand,${quantity},9`), {}, into);
  expect(withReturn(-7).draft?.ordered.map(({ quantity }) => quantity)).toEqual([7, 0]);
  expect(withReturn(-15).preview.faults).toMatchObject([{ place: { cell: "D4" } }]);
});

it("leaves out goods with no offer only when told to", () => {
  const files = listOf(...BOUGHT, "2027-02-21,Elm,Pallets,3,12");
  expect(importing(files, {}, into).draft?.ordered).toHaveLength(3);
  expect(importing(files, { unoffered: "leave" }, into).draft?.ordered).toHaveLength(2);
});

it("adds up the months under each supplier apart", () => {
  const files = { "Open orders.csv": ",Alder,,Birch,\nItem,Jan,Feb,Jan,Feb\nSand,1,2,3,4" };
  expect(rowsOf("ordered", files)).toEqual(["Alder Sand 3", "Birch Sand 7"]);
});

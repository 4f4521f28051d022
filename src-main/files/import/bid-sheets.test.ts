import { describe, expect, it } from "vitest";
import { ATTENDED, importing, openQuestions, purchasesOf, rowsOf } from "./testing/importing.ts";

const DEMAND = { "demand.csv": "Item,Quantity\nGravel,100\nSand,200" };
const BIDS = ["Alder Gravel 20", "Birch Gravel 22", "Alder Sand 10", "Birch Sand 9"];

describe("one sheet with the demand, last year and every bidder", () => {
  it.each([
    "Item,Annual volume,Incumbent,Current price,Alder,Birch\nGravel,100,Alder,21,20,22\nSand,200,Oak,11,10,9",
    "Artikel;Jahresmenge;Bisheriger Lieferant;Aktueller Preis;Alder;Birch\nGravel;100;Alder;21,00;20,00;22\nSand;200;Oak;11;10;9",
    "Alder,Birch,Article,Quantité,Fournisseur actuel,Prix actuel\n20,22,Gravel,100,Alder,21\n10,9,Sand,200,Oak,11",
    "SKU,Qty,Supplier,Price,Alder,Birch,Lowest,Awarded to\nGravel,100,Alder,21,20,22,20,Alder\nSand,200,Oak,11,10,9,9,Birch",
    "Item,Qty,Incumbent,LY spend,Alder price,Birch price\nGravel,100,Alder,2100,20,22\nSand,200,Oak,2200,10,9",
  ])("feeds three tables with no question: %j", (text) => {
    const args = [{ "comparison.csv": text }, {}, ATTENDED] as const;
    expect(rowsOf("offers", ...args)).toEqual(BIDS);
    expect(rowsOf("demand", ...args)).toEqual(["Gravel 100", "Sand 200"]);
    expect(purchasesOf(...args)).toEqual(["Alder Gravel 100 21", "Oak Sand 200 11"]);
  });

  it("takes last year's quantity from its spend and price", () => {
    const text =
      "Item,Qty,Incumbent,Current price,LY spend,Alder,Birch\nGravel,100,Alder,21,1890,20,22";
    expect(purchasesOf({ "x.csv": text })).toEqual(["Alder Gravel 90 21"]);
  });

  it("needs an item that nobody bids for, and says so", () => {
    const { draft, preview } = importing({
      "bids.csv": "Item,Qty,Alder,Birch\nGravel,100,20,22\nSand,200,,no bid",
    });
    expect(draft?.demand).toHaveLength(2);
    expect(preview.checks).toContainEqual({
      place: null,
      message: 'No bid for 1 item: "Sand".',
      isOdd: true,
    });
  });

  it("counts a quantity once that a list repeats for each bidder", () => {
    const list = (last: number) => ({
      "x.csv": `Bid Item,Bid Supplier,Bid Volume,Bid Price\nGravel,Alder,100,20\nGravel,Birch,${last},22`,
    });
    expect(rowsOf("demand", list(100))).toEqual(["Gravel 100"]);
    expect(importing(list(80)).blocks).toEqual([
      expect.stringMatching(/C3: Gravel has two quantities/),
    ]);
  });

  it("updates a case's demand only if told to, and last year only for its own items", () => {
    const head = "Item,Qty,Incumbent,Current price,Alder,Birch";
    const base = importing({
      "x.csv": `${head}\nGravel,100,Oak,21,20,22\nSand,200,Oak,11,10,9`,
    }).draft;
    const into = {
      base,
      target: { kind: "case", caseId: "", mode: "merge" },
      ...ATTENDED,
    } as const;
    const files = { "x.csv": `${head}\nSand,300,Elm,12,10,9` };
    expect(openQuestions(importing(files, {}, into))).toEqual(["demand:1.1"]);
    expect(rowsOf("demand", files, { demand: "update" }, into)).toEqual(["Gravel 100", "Sand 300"]);
    expect(purchasesOf(files, { demand: "ignore" }, into)).toEqual([
      "Oak Gravel 100 21",
      "Elm Sand 300 12",
    ]);
  });

  it("is no comparison where another sheet has the prices", () => {
    const files = {
      "items.csv": "Item,Qty,Length,Width\nGravel,100,3,4\nSand,200,5,4",
      "p.csv": "Supplier,Item,Price\nAlder,Gravel,20\nAlder,Sand,9",
    };
    expect(rowsOf("offers", files)).toEqual(["Alder Gravel 20", "Alder Sand 9"]);
  });

  it("is read anew around the columns that the user calls bidders", () => {
    const files = {
      "Forecast.csv": "Item,Qty,Incumbent,Old price,Target,Budget\nGravel,100,Oak,21,20,22",
    };
    const columns = { E: "acrossSupplier", F: "acrossSupplier" } as const;
    const more = {
      choices: { sheets: { "1.1": { table: "offers" as const, columns } }, answers: {} },
    };
    expect(rowsOf("offers", files, {}, more)).toEqual(["Target Gravel 20", "Budget Gravel 22"]);
    expect(purchasesOf(files, {}, more)).toEqual(["Oak Gravel 100 21"]);
  });
});

it.each([
  "Yard works,,Alder,,Birch,\nTender 14,,,,,\nItem,Units,Unit Price,Total,Unit Price,Total\nGravel,t,20,2000,22,2200\nSand,t,10,2000,9,1800",
  ",Schätzung,,Alder,,Birch,\n,,,Weg 1,,Weg 4,\nArtikel,EP,GP,EP,GP,EP,GP\nGravel,15,1500,20,2000,22,2200\nSand,8,1600,10,2000,9,1800",
  "Item,Qty,Alder,,Birch,,Budget,\n,,Rate,Amount,Rate,Amount,Rate,Amount\nGravel,100,20,2000,22,2200,15,1500\nSand,200,10,2000,9,1800,8,1600",
  "Item,Unit price,Unit price\n,Alder,Birch\nGravel,20,22\nSand,10,9",
  "Item,Alder,Birch,Engineer's estimate\nGravel,20,22,15\nSand,10,9,8",
  "Item,Alder,Birch,Cedar\nGravel,$20,$22, $ -  \nSand,$10,$9,- $",
  "Item,Alder,Birch\nGravel,20,22\nSand,10,9\nLead time (days),5,3",
  "Item,Bidder,Price\nGravel,Alder,20\nGravel,Birch,22\nGravel,Estimate,15\nSand,Alder,10\nSand,Birch,9",
  "Company,Vendor,Item,Price\nUs,Alder,Gravel,20\nUs,Birch,Gravel,22\nUs,Alder,Sand,10\nUs,Birch,Sand,9",
])("finds the two bidders, and only them, in %j", (text) => {
  expect(rowsOf("offers", { ...DEMAND, "bids.csv": text }, {}, ATTENDED)).toEqual(BIDS);
});

it("keeps a bidder whose name has a word of the buyer's own", () => {
  const bids = "Item,Budget Packaging,Est Emballage,Old Mill\nGravel,20,22,21";
  expect(openQuestions(importing({ "bids.csv": bids }, {}, ATTENDED))).toEqual(["unused:1.1:D"]);
  expect(rowsOf("offers", { "bids.csv": bids })).toEqual([
    "Budget Packaging Gravel 20",
    "Est Emballage Gravel 22",
  ]);
});

it("takes a maker for the seller only where it tells prices apart", () => {
  const list = (maker: string) => `Part,Manufacturer,Price\nGravel,${maker},20`;
  expect(rowsOf("offers", { "alder.csv": list("Voltek"), "birch.csv": list("Ohmic") })).toEqual([
    "alder Gravel 20",
    "birch Gravel 20",
  ]);
  expect(rowsOf("offers", { "Cart.csv": `${list("Voltek")}\nGravel,Ohmic,21` })).toEqual([
    "Voltek Gravel 20",
    "Ohmic Gravel 21",
  ]);
});

describe("a row of charges among the items", () => {
  const files = {
    ...DEMAND,
    "bids.csv":
      "Item,Alder,Birch\nGravel,20,22\nSand,10,9\nVersand,25,2\nPayment terms,2/10 net 30,N60",
  };

  it("stops a script too", () => {
    expect(importing(files).blocks).toEqual([expect.stringMatching(/A4: "Versand"/)]);
  });

  it("is paid once, or on each unit", () => {
    expect(rowsOf("suppliers", files, { charge: "fixedCost" })).toEqual([
      "Alder 25 30 0.02 10",
      "Birch 2 60",
    ]);
    expect(rowsOf("offers", files, { charge: "freight" })?.slice(0, 2)).toEqual([
      "Alder Gravel 20 25",
      "Birch Gravel 22 2",
    ]);
  });
});

describe("the outcome, as a buyer would check it", () => {
  const checksOf = (files: Record<string, string>) =>
    importing(files).preview.checks.map(({ message }) => message);

  it("names the bidders, bids for no item, and prices that stand out", () => {
    const bids =
      "Supplier,Item,Price\nAlder,Gravel,20\nBirch,Gravel,22\nCedar,Gravel,2.1\nAlder,Sand,0\nAlder,Clay,4";
    expect(checksOf({ ...DEMAND, "bids.csv": bids })).toEqual([
      "3 bidders: Alder, Birch and Cedar.",
      "Every item has a bid.",
      'Bids for 1 item that nobody needs: "Clay".',
      "Cedar's price for Gravel is 2.1, where others ask about 21.",
      "Alder's price for Sand is 0.",
    ]);
  });

  it("holds each bidder's sum against the sheet's own", () => {
    const bids = "Item,Qty,Alder,Birch\nGravel,100,20,22\nSand,200,10,9\nTotal,,4000,4100";
    expect(checksOf({ "bids.csv": bids }).slice(2)).toEqual([
      "Birch adds up to 4,000, but the sheet's own total is 4,100.",
      "The rows add up to the sheet's own total in 1 column.",
    ]);
  });

  it.each(["Gravel.", "Gravl", "gra-vel"])(
    "asks whether %s is the item that it nearly is",
    (name) => {
      const files = {
        ...DEMAND,
        "p.csv": `Supplier,Item,Price\nAlder,${name},9\nBirch,Gravel,10\nBirch,Sand,1`,
      };
      expect(openQuestions(importing(files, {}, ATTENDED))).toEqual([`match:${name}`]);
      expect(rowsOf("offers", files, { match: "same" })?.[0]).toBe("Alder Gravel 9");
      expect(rowsOf("offers", files)?.[0]).toBe(`Alder ${name} 9`);
    },
  );

  it("takes no other code or grade for a slip", () => {
    const files = {
      "d.csv": "Item,Qty\nPK-1,1\nResin A,1",
      "p.csv": "Supplier,Item,Price\nA,PK-2,1\nA,Resin B,1",
    };
    expect(importing(files, {}, ATTENDED).preview.questions).toEqual([]);
  });
});

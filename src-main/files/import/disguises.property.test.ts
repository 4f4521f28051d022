import fc from "fast-check";
import { expect, it } from "vitest";
import { checkDraft } from "#shared/case/check-case.ts";
import type { Case } from "#shared/case/types.ts";
import { sum } from "#shared/collections.ts";
import { ATTENDED, importing } from "./testing/importing.ts";

const ITEMS = ["Gravel", "Sand", "Lime", "Slag"];
const SUPPLIERS = ["Alder", "Birch", "Cedar"];
/** Each column's usual header, others that people use, and last one that means nothing. */
const HEADERS = {
  item: ["Item", "Material", "Artikel", "Part no.", "Zq"],
  supplier: ["Supplier", "Vendor name", "Fournisseur", "Bid Supplier", "Xv"],
  quantity: ["Quantity", "Annual volume", "Menge", "Cantidad", "Wk"],
  price: ["Price", "Net price", "Preis", "Unit cost", "Jf"],
  minOrder: ["MOQ", "Min order qty", "Mindestbestellmenge", "Qté mini", "Hn"],
  discount: ["Discount %", "Rabatt %", "Remise %", "Line discount %", "Gp"],
  per: ["Price unit", "Per", "Preiseinheit", "PE", "Yb"],
};

type Column = [header: string, cells: (string | number)[]];

const four = <T>(value: fc.Arbitrary<T>) => fc.array(value, { minLength: 4, maxLength: 4 });
const bid = fc.record({
  markup: fc.integer({ min: 80, max: 125 }),
  minOrder: fc.constantFrom(0, 50, 5000),
  discount: fc.constantFrom(0, 5, 20),
  per: fc.constantFrom(1, 100, 1000),
});
const tenders = fc.record({
  quantities: four(fc.integer({ min: 200, max: 3000 })),
  levels: fc.shuffledSubarray([0.4, 2, 9, 31], { minLength: 4 }),
  bids: four(fc.array(bid, { minLength: 3, maxLength: 3 })),
  layout: fc.constantFrom("list", "matrix", "one sheet"),
  terms: fc.subarray(["minOrder", "discount", "per"] as const),
  names: fc.record(
    Object.fromEntries(Object.entries(HEADERS).map(([key, all]) => [key, fc.constantFrom(...all)])),
  ),
  strays: fc.subarray(["Comment", "Lead time", "Line", "Colour", "Checked", "Kd", "Ref code"], {
    maxLength: 3,
  }),
  order: fc.array(fc.nat(99), { minLength: 10, maxLength: 10 }),
  file: fc.constantFrom("prices.csv", "Comparison.csv", "export.csv"),
});
type Tender = typeof tenders extends fc.Arbitrary<infer T> ? T : never;

function linesOf({ quantities, levels, bids, layout, terms }: Tender) {
  return ITEMS.flatMap((item, row) =>
    SUPPLIERS.map((supplier, at) => {
      const { markup = 0, ...own } = bids[row]?.[at] ?? {};
      const kept = layout === "list" ? terms.map((key) => [key, Reflect.get(own, key)]) : [];
      const price = Number((((levels[row] ?? 0) * markup) / 100).toFixed(2));
      const usual = {
        item,
        supplier,
        price,
        quantity: quantities[row] ?? 0,
        minOrder: 0,
        discount: 0,
        per: 1,
      };
      return { ...usual, ...(Object.fromEntries(kept) as Partial<typeof usual>) };
    }),
  );
}

function strayCell(header: string, row: number): string | number {
  if (header === "Line") return row + 1;
  if (header === "Checked") return `2026-0${1 + (row % 9)}-15`;
  if (header === "Lead time" || header === "Kd") return 3 + ((row * 7) % 5);
  return header === "Ref code" ? `R${row}-x` : (["red", "see note", "blue"][row % 3] ?? "");
}

function csvOf(columns: Column[], { strays, order }: Tender): string {
  const rows = columns[0]?.[1] ?? [];
  const all = [
    ...columns,
    ...strays.map((header): Column => [header, rows.map((_, row) => strayCell(header, row))]),
  ]
    .map((column, at) => ({ column, rank: order[at] ?? 0 }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ column }) => column);
  return [
    all.map(([header]) => header),
    ...rows.map((_, row) => all.map(([, cells]) => cells[row])),
  ].join("\n");
}

function filesOf(tender: Tender): Record<string, string> {
  const { names, layout, terms, quantities, file } = tender;
  const lines = linesOf(tender);
  const named = (key: string, cells: Column[1]): Column => [names[key] ?? "", cells];
  const demand = [named("item", ITEMS), named("quantity", quantities)];
  const bidders = SUPPLIERS.map((name): Column => [
    name,
    lines.filter(({ supplier }) => supplier === name).map(({ price }) => price),
  ]);
  if (layout === "one sheet") return { [file]: csvOf([...demand, ...bidders], tender) };
  const list = [
    ...(["supplier", "item", ...terms] as const).map((key) =>
      named(
        key,
        lines.map((line) => line[key]),
      ),
    ),
    named(
      "price",
      lines.map(({ price, per }) => (price * per).toFixed(2)),
    ),
  ];
  return {
    "demand.csv": csvOf(demand, { ...tender, strays: [] }),
    [file]: csvOf(layout === "list" ? list : [named("item", ITEMS), ...bidders], tender),
  };
}

/** With no tiers, each item goes to the supplier whose smallest sufficient order costs least. */
function costOf({ demand, offers }: Pick<Case, "demand" | "offers">): number {
  return sum(demand, ({ product, quantity }) =>
    Math.min(
      ...offers
        .filter(({ ingredient }) => ingredient === product)
        .map(({ price = NaN, minOrder = 0 }) => price * Math.max(quantity, minOrder)),
    ),
  );
}

it(
  "gets the same cost or a question, whatever the headers, their order and the stray columns",
  { timeout: 60_000 },
  () => {
    let read = 0;
    const property = fc.property(tenders, (tender) => {
      const files = filesOf(tender);
      const { draft, preview } = importing(files, {}, ATTENDED);
      const data = draft && checkDraft(draft).case;
      const said = JSON.stringify(files);
      if (!data) {
        expect(
          preview.questions.filter(({ answer }) => answer === null),
          said,
        ).not.toEqual([]);
        return;
      }
      read++;
      const meant = costOf({
        demand: ITEMS.map((product, row) => ({ product, quantity: tender.quantities[row] ?? 0 })),
        offers: linesOf(tender).map(({ supplier, item, price, discount, minOrder }) => ({
          supplier,
          ingredient: item,
          price: price * (1 - discount / 100),
          minOrder,
        })),
      });
      expect(costOf(data), said).toBeCloseTo(meant, 4);
    });
    fc.assert(property, { seed: 12, numRuns: 400, endOnFailure: true });
    // An importer that always asked would pass too.
    expect(read).toBeGreaterThan(100);
  },
);

import { utils, write } from "@e965/xlsx";

export const BIDDERS = [
  "Oakfield Packaging",
  "Elm Board",
  "Ashby Cartons",
  "Larch Flexibles",
  "Rowan Print",
  "Hazel & Sons",
  "Maplewrap",
  "Yew Industrial",
];

/** Category, kind, unit, usual price and usual yearly quantity. */
const FAMILIES = [
  ["Corrugated", "Shipping case", "pcs", 0.62, 140_000],
  ["Cartons", "Folding carton", "pcs", 0.185, 420_000],
  ["Labels", "Wrap label", "pcs", 0.034, 1_300_000],
  ["Film", "Stretch film", "roll", 14.8, 3100],
  ["Pallets", "Export pallet", "pcs", 9.4, 2600],
] as const;

export interface TenderItem {
  code: string;
  description: string;
  category: string;
  unit: string;
  quantity: number;
  incumbent: string;
  oldPrice: number;
  /** One a bidder. */
  bids: (number | null)[];
}

/** Synthetic. The first five bidders are the incumbents. One item has a single bid, and one no bid from its incumbent. */
export const ITEMS = FAMILIES.flatMap(([category, kind, unit, usual, yearly], family) =>
  Array.from({ length: 8 }, (_, size): TenderItem => {
    const at = family * 8 + size;
    const scatter = (salt: number) => (((at + 3) * (salt + 5) * 7919 + at * at * 31) % 101) / 100;
    const priced = (price: number) => Number(price.toFixed(usual < 1 ? 4 : 2));
    const oldPrice = priced(usual * (0.7 + size * 0.09));
    const incumbent = (family + (size % 3 === 2 ? 1 : 0)) % 5;
    const declines = (bidder: number) =>
      bidder === incumbent ? at === 13 : at === 39 || (bidder > 0 && scatter(bidder + 20) < 0.22);
    return {
      code: `PK-${1001 + at}`,
      description: `${kind}, size ${size + 1}`,
      category,
      unit,
      quantity: Math.round((yearly * (0.3 + scatter(40))) / 50) * 50,
      incumbent: BIDDERS[incumbent] ?? "",
      oldPrice,
      bids: BIDDERS.map((_name, bidder) =>
        declines(bidder) ? null : priced(oldPrice * (0.88 + 0.2 * scatter(bidder))),
      ),
    };
  }),
);

/** The one sheet that a buyer keeps of a tender, with a title, a total and three ways to say "no bid". */
export function bidComparison(): Uint8Array {
  const head = ["Art. no.", "Description", "Category", "UoM", "Annual qty", "Current supplier"];
  const rows = [
    ["Packaging tender 2027 (synthetic)"],
    ["Delivered prices in EUR, round 1"],
    [],
    [...head, "LY price", "LY spend", ...BIDDERS],
    ...ITEMS.map((item) => [
      item.code,
      item.description,
      item.category,
      item.unit,
      item.quantity,
      item.incumbent,
      item.oldPrice,
      item.quantity * item.oldPrice,
      ...item.bids.map((bid, bidder) => bid ?? [null, "no bid", "-"][bidder % 3]),
    ]),
    ["Total", ...Array(6), ITEMS.reduce((sum, item) => sum + item.quantity * item.oldPrice, 0)],
  ];
  const book = utils.book_new(utils.aoa_to_sheet(rows), "Bid comparison");
  return write(book, { type: "buffer", bookType: "xlsx" });
}

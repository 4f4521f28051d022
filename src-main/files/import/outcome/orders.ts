// A list of what was bought, as an ERP writes it: with returns, other goods, and invoice prices.
import type { DraftCase } from "#shared/case/types.ts";
import { distinct, groupBy, required, sum, tidy } from "#shared/collections.ts";
import { countOf, listOf } from "#shared/format.ts";
import type { Findings } from "../findings.ts";
import { generalOfferKey, rowKey } from "../keys.ts";
import { leaveOut, placeOf, rowsIn, type Entry, type Session } from "../rows/reading.ts";

const isOrder = ({ table, reading }: Entry): boolean =>
  table === "ordered" && !reading.sheet.grid.literal;
const quantityOf = ({ cells }: Entry): number => Number(cells.quantity);

/** The orders that no offer covers, where the user would have them left out. */
function unoffered(entries: Entry[], base: DraftCase, findings: Findings): Entry[] {
  const offered = new Set(base.offers.concat(rowsIn(entries, "offers")).map(generalOfferKey));
  if (offered.size === 0) return [];
  const strays = entries.filter((one) => isOrder(one) && !offered.has(generalOfferKey(one.cells)));
  return [...groupBy(strays, ({ reading }) => reading)].flatMap(([reading, own]) => {
    const goods = distinct(own.map(({ cells }) => `${cells.ingredient} from ${cells.supplier}`));
    const answer = findings.ask({
      id: `unoffered:${reading.sheet.id}`,
      place: placeOf(required(own[0]), "ingredient"),
      message: `The case has no offer for ${listOf(goods, 5)}, in ${countOf(own.length, "row")}.`,
      options: [
        ["leave", "Leave out: it counts toward no tier"],
        ["keep", "Keep, and I will add the offers"],
      ],
      unattended: "keep",
    });
    if (answer !== "leave") return [];
    for (const { row } of own) leaveOut(reading, row, "No offer covers it.");
    return own;
  });
}

/** Takes each return off the deliveries of the same goods, its own period's first, and gives those it could. */
function nettedReturns(orders: Entry[]): Entry[] {
  const byGoods = groupBy(orders, ({ cells }) =>
    rowKey("ordered", { ...cells, period: undefined }),
  );
  return [...byGoods.values()].flatMap((own) =>
    own.filter((entry, at) => {
      let left = -quantityOf(entry);
      if (!(left > 0)) return false;
      const isApart = ({ cells }: Entry): number => Number(cells.period !== entry.cells.period);
      const deliveries = [...own.slice(0, at).reverse(), ...own.slice(at + 1)]
        .filter((other) => quantityOf(other) > 0)
        .sort((a, b) => isApart(a) - isApart(b));
      if (tidy(sum(deliveries, quantityOf)) < left) return false;
      for (const delivery of deliveries) {
        const taken = Math.min(left, quantityOf(delivery));
        delivery.cells.quantity = tidy(quantityOf(delivery) - taken);
        left = tidy(left - taken);
      }
      leaveOut(entry.reading, entry.row, "It is a return, and was taken off what was delivered.");
      return true;
    }),
  );
}

/** An invoice's price is mostly before the year's rebate. Taken as final, it would lose that rebate. */
function settlePrices(entries: Entry[], base: DraftCase, { findings, isByPeriod }: Session): void {
  const priced = entries.filter((entry) => isOrder(entry) && entry.cells.price !== undefined);
  if (priced.length === 0) return;
  const withRebates = new Set(
    (["discounts", "deals"] as const)
      .flatMap((table) => base[table].concat(rowsIn(entries, table)))
      .map(({ supplier }) => supplier),
  );
  for (const [{ sheet }, own] of groupBy(priced, ({ reading }) => reading)) {
    const isAtStake = own.some(({ cells }) => withRebates.has(cells.supplier));
    const answer = findings.ask({
      id: `order-price:${sheet.id}`,
      place: placeOf(required(own[0]), "price"),
      message: "Are rebates and volume discounts still to come off these prices?",
      options: [
        ["before", `Yes, they are still due${isByPeriod ? "" : ": use the contract prices"}`],
        ["final", "No, the prices are final and earn none"],
      ],
      ...(isAtStake ? { unattended: "final" } : { assume: "final" }),
    });
    if (answer !== "before") continue;
    for (const { cells } of own) {
      if (isByPeriod) cells.priceBeforeRebates = cells.price;
      delete cells.price;
    }
  }
}

export function settleOrders(entries: Entry[], base: DraftCase, session: Session): Entry[] {
  if (!entries.some(isOrder)) return entries;
  const gone = new Set(unoffered(entries, base, session.findings));
  for (const entry of nettedReturns(entries.filter((one) => isOrder(one) && !gone.has(one))))
    gone.add(entry);
  const kept = entries.filter((entry) => !gone.has(entry));
  settlePrices(kept, base, session);
  return kept;
}

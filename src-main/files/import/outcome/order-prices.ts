import type { DraftCase } from "#shared/case/types.ts";
import { groupBy, required } from "#shared/collections.ts";
import { placeOf, rowsIn, type Entry, type Session } from "../rows/reading.ts";

/** An invoice's price is mostly before the year's rebate. Taken as final, it would lose that rebate. */
export function settleOrderPrices(
  entries: Entry[],
  base: DraftCase,
  { findings, isByPeriod }: Session,
): void {
  const priced = entries.filter(
    ({ table, cells, reading }) =>
      table === "ordered" && cells.price !== undefined && !reading.sheet.grid.literal,
  );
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

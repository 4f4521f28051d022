import { z } from "zod";
import { indexOf } from "../case/case-index.ts";
import { placeKey } from "../case/sources.ts";
import type { OfferRow } from "../case/types.ts";
import { tidy } from "../collections.ts";
import { amount, defineKind, movement, name } from "./kind.ts";

/** A copy of a row that holds in every period, for each of `periods` that has no row of its own. */
function copiesFor<Row extends OfferRow>(row: Row, periods: string[], taken: Set<string>): Row[] {
  const shares = row.capacity !== undefined;
  return periods
    .map((period): Row => {
      const { capacity: _, ...terms } = row;
      return { ...(terms as Row), period, ...(shares && { sharesCapacity: true }) };
    })
    .filter((copy) => !taken.has(placeKey(copy)));
}

export const scalePrices = defineKind({
  schema: z.strictObject({
    kind: z.literal("scalePrices"),
    supplier: name.optional(),
    ingredient: name.optional(),
    /** Earlier periods keep their prices, as those that are over always do. */
    fromPeriod: name.optional(),
    factor: amount,
  }),
  apply(data, { supplier, ingredient, fromPeriod, factor }) {
    const periods = data.periods.map(({ period }) => period);
    const over = data.periods.filter((row) => row.over).length;
    const first = Math.max(over, fromPeriod === undefined ? 0 : periods.indexOf(fromPeriod));
    const later = periods.slice(first);
    const scaled = <Row extends OfferRow>(rows: Row[]): Row[] => {
      const taken = new Set(first > 0 ? rows.map(placeKey) : []);
      return rows.flatMap((row) => {
        const isMeant =
          (supplier ?? row.supplier) === row.supplier &&
          (ingredient ?? row.ingredient) === row.ingredient;
        if (!isMeant || row.price === undefined) return row;
        const dearer = { ...row, price: tidy(row.price * factor) };
        if (first === 0) return dearer;
        if (row.period === undefined) return [row, ...copiesFor(dearer, later, taken)];
        return later.includes(row.period) ? dearer : row;
      });
    };
    // Breaks for every period are copied only into those in which the goods are sold.
    const index = indexOf(data);
    const isSold = (row: OfferRow): boolean =>
      row.period === undefined ||
      (row.plant === undefined ? index.plants : [row.plant]).some(
        (plant) =>
          index.source(plant, row.supplier, row.ingredient, row.period)?.offer.price !== undefined,
      );
    const priceBreaks = scaled(data.priceBreaks).filter((row) => first === 0 || isSold(row));
    return { ...data, offers: scaled(data.offers), priceBreaks };
  },
  describe: ({ supplier, ingredient, fromPeriod, factor }, format) =>
    `${supplier ? `${supplier}'s` : "all"} prices${ingredient ? ` for ${ingredient}` : ""} ${movement(factor, format)}${fromPeriod ? ` from ${fromPeriod} on` : ""}`,
});

import { indexOf } from "../case/case-index.ts";
import { exchangeRateOf, unitsOf } from "../case/currency.ts";
import { contractVolume, type Source } from "../case/sources.ts";
import type { Case, OrderRow } from "../case/types.ts";
import { filled, required, tidy } from "../collections.ts";

const PRICING_TABLES = ["offers", "priceBreaks", "currencies", "suppliers"] as const;

function sourceOf(data: Case, order: OrderRow): Source | undefined {
  const index = indexOf(data);
  const { plant = required(index.onlyPlant), supplier, ingredient, period } = order;
  return index.source(plant, supplier, ingredient, period);
}

/** The mean price, after breaks, of what is ordered without a price paid. */
function priceAt(source: Source): number {
  const { ordered, paidQuantity, paidVolume } = source;
  const rest = ordered - paidQuantity;
  return rest > 0 ? tidy((contractVolume(source, ordered) - paidVolume) / rest) : 0;
}

/** The order with the terms on which it was bought written on it, if those of `after` differ. */
function kept(order: OrderRow, before: Case, after: Case): OrderRow {
  const [was, is] = [sourceOf(before, order), sourceOf(after, order)];
  if (!was || !is) return order;
  const { supplier, bookedRate } = order;
  const [oldRate, newRate] = [exchangeRateOf(before, supplier), exchangeRateOf(after, supplier)];
  const isSameCurrency = unitsOf(before, supplier).currency === unitsOf(after, supplier).currency;
  const isAlike = priceAt(was) === priceAt(is) && was.offer.freight === is.offer.freight;
  if (isAlike && oldRate === newRate) return order;

  const factor = isSameCurrency ? 1 : (bookedRate ?? oldRate) / newRate;
  const { bookedRate: _, ...rest } = order;
  return {
    ...rest,
    ...(order.price === undefined
      ? { priceBeforeRebates: (order.priceBeforeRebates ?? priceAt(was)) * factor }
      : { price: order.price * factor }),
    freightPaid: (order.freightPaid ?? was.offer.freight ?? 0) * factor,
    ...filled({
      bookedRate: isSameCurrency
        ? (bookedRate ?? (oldRate === newRate ? undefined : oldRate))
        : undefined,
    }),
  };
}

/** No change reprices what was bought in the periods that are over. Rebates are still to be settled. */
export function keepPast(before: Case, after: Case): Case {
  if (!before.periods.some(({ over }) => over)) return after;
  if (PRICING_TABLES.every((table) => before[table] === after[table])) return after;
  const index = indexOf(before);
  const ordered = after.ordered.map((order) =>
    index.isOver(order.period) ? kept(order, before, after) : order,
  );
  return ordered.every((order, at) => order === after.ordered[at]) ? after : { ...after, ordered };
}

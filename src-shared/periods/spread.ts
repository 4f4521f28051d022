import type { DraftCase, DraftRow, TableName } from "../case/types.ts";
import { groupBy, keyOf, required, sum, tidy } from "../collections.ts";
import { countOf } from "../format.ts";
import { AS_BOUGHT_KEYS } from "../terms/periods.ts";
import { withoutCells } from "../terms/term.ts";

/** A case's tables on another calendar, and what a buyer should know of the difference. */
export interface Recut {
  tables: Partial<Record<TableName, DraftRow[]>>;
  notes: string[];
}

export interface Share {
  period: string;
  /** On any scale. */
  weight: number;
}

/** Parts of five or six figures that add up to `whole`: each is the step between two rounded totals. */
function split(whole: number, profile: Share[]): number[] {
  const total = sum(profile, ({ weight }) => weight);
  const decimals = Math.min(12, Math.max(0, 5 - Math.floor(Math.log10(whole || 1))));
  let [weights, given] = [0, 0];
  return profile.map(({ weight }) => {
    weights += weight;
    const rounded = Math.min(whole, Number(((whole * weights) / total).toFixed(decimals)));
    const until = weights === total ? whole : rounded;
    const part = Number((until - given).toFixed(Math.min(12, decimals + 6)));
    given = until;
    return part;
  });
}

/** Shares out demand and orders. Some weight must be above 0. */
export function spreadOverPeriods(draft: DraftCase, profile: Share[]): Recut {
  const spread = (rows: DraftRow[]): DraftRow[] =>
    rows.flatMap((row): DraftRow[] => {
      const { period, quantity } = row;
      if (period !== undefined || typeof quantity !== "number") return [row];
      return split(quantity, profile).map((part, at) => ({
        ...row,
        period: required(profile[at]).period,
        quantity: part,
      }));
    });
  const hasLots = draft.offers.some((row) => row.minOrder || row.multiple);
  const notes = [
    draft.ordered.length > 0 && "What is already ordered is spread in the same way.",
    draft.priceBreaks.length > 0 && "Price breaks will count what is bought in one period.",
    hasLots && "Minimum orders and multiples will apply in each period.",
    draft.stock.length === 0 && "Nothing is bought ahead until you list it under Stock.",
  ];
  return {
    tables: {
      periods: profile.map(({ period }) => ({ period })),
      demand: spread(draft.demand),
      ordered: spread(draft.ordered),
    },
    notes: notes.filter((note) => note !== false),
  };
}

/** Rows that differ only in their period become one. A quantity that cannot be read stays apart. */
function summed(rows: DraftRow[], ...keys: string[]): DraftRow[] {
  const alike = groupBy(withoutCells(rows, "period"), (row) =>
    typeof row.quantity === "number" ? JSON.stringify(keys.map((key) => row[key])) : row,
  );
  return [...alike.values()].map(([first = {}, ...more]) =>
    more.length === 0
      ? first
      : { ...first, quantity: tidy(sum([first, ...more], (row) => Number(row.quantity))) },
  );
}

/** One offer for all its rows: the mean of each price over the periods, and the sum of the capacities. */
function meanOffer(rows: DraftRow[], periods: DraftRow[]): DraftRow {
  const base = rows.find((row) => row.period === undefined);
  const holding = periods
    .map(({ period }) => rows.find((row) => row.period === period) ?? base)
    .filter((row) => row !== undefined);
  const { period: _, sharesCapacity: __, capacity: ___, ...offer } = base ?? required(rows[0]);
  for (const key of ["price", "spotPrice", "freight"]) {
    const given = holding.map((row) => row[key]).filter((cell) => typeof cell === "number");
    // A period with no freight has none, while one with no price has no such offer.
    const count = key === "freight" ? holding.length : given.length;
    if (given.length > 0) offer[key] = Number((sum(given, Number) / count).toPrecision(8));
  }
  const pools = [...new Set(holding.map((row) => (row.sharesCapacity && base) || row))];
  if (pools.length > 0 && pools.every(({ capacity }) => typeof capacity === "number"))
    offer.capacity = tidy(sum(pools, ({ capacity }) => Number(capacity)));
  return offer;
}

const ADDS_UP = new Set<unknown>(["quantity", "volume", "production"]);

/** A rule on each period holds for their sum too. One on a single period, or on stock, cannot be kept. */
function ruleOnAll({ period, ...rule }: DraftRow, count: number): DraftRow[] {
  if (period === undefined) return [rule];
  if (period !== "*" || rule.measure === "stock" || rule.measure === "suppliers") return [];
  if (ADDS_UP.has(rule.measure))
    for (const side of ["min", "max"])
      if (typeof rule[side] === "number") rule[side] = tidy(rule[side] * count);
  return [rule];
}

export function sumPeriods(draft: DraftCase): Recut {
  const { periods } = draft;
  const offers = groupBy(draft.offers, ({ supplier, ingredient, plant }) =>
    keyOf(...[supplier, ingredient, plant].map((name) => name?.toString())),
  );
  const isDated = (row: DraftRow): boolean => row.period !== undefined;
  const dated = [...offers.values()].filter((rows) => rows.some(isDated));
  const rules = draft.rules.flatMap((rule) => ruleOnAll(rule, periods.length));
  const lostRules = draft.rules.length - rules.length;
  const lostBreaks = draft.priceBreaks.filter(isDated).length;
  const notes = [
    dated.length > 0 && `Prices by period become their mean, in ${countOf(dated.length, "offer")}.`,
    lostBreaks > 0 && `This drops ${countOf(lostBreaks, "price break")} of single periods.`,
    lostRules > 0 && `This drops ${countOf(lostRules, "rule")} that only periods can state.`,
    draft.rules.some(({ period, measure }) => period === "*" && ADDS_UP.has(measure)) &&
      `A limit on each period is multiplied by ${periods.length}.`,
    draft.stock.length > 0 && "Opening and closing stock stay, and are held for one period.",
    periods.some(({ over }) => over) && "The periods that are over are planned again.",
    draft.ordered.some((row) => AS_BOUGHT_KEYS.some((key) => key in row)) &&
      "Orders with no price paid take the offers' prices, freight and exchange rates.",
  ];
  return {
    tables: {
      periods: [],
      demand: summed(draft.demand, "plant", "product"),
      ordered: summed(
        withoutCells(draft.ordered, ...AS_BOUGHT_KEYS),
        "plant",
        "supplier",
        "ingredient",
        "price",
      ),
      offers:
        dated.length === 0
          ? draft.offers
          : [...offers.values()].flatMap((rows) =>
              rows.some(isDated) ? [meanOffer(rows, periods)] : rows,
            ),
      priceBreaks: draft.priceBreaks.filter((row) => !isDated(row)),
      rules,
      stock: withoutCells(draft.stock, "onHand"),
    },
    notes: notes.filter((note) => note !== false),
  };
}

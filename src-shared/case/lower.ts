import { tidy } from "../collections.ts";
import type { DraftRow } from "../columns/column.ts";
import type { TermId } from "../terms/list.ts";
import { uses, withoutTerms } from "../terms/used.ts";
import { bookedRateOf, spendScale, type SpendScope } from "./booked-spend.ts";
import { exchangeRateOf, holdsMoney, QUOTED_TABLES } from "./currency.ts";
import { TABLES } from "./tables.ts";
import { completed, type Case, type DraftCase, type OrderRow } from "./types.ts";

function inOwnCurrency(data: Case): Case {
  const rates = new Map(
    data.suppliers.map(({ supplier }) => [supplier, exchangeRateOf(data, supplier)]),
  );
  const hasBooked = data.ordered.some(({ bookedRate }) => bookedRate !== undefined);
  const converted: DraftCase = { ...data };
  for (const table of QUOTED_TABLES)
    converted[table] = converted[table].map((row) => {
      const booked = table === "ordered" ? bookedRateOf(data, row as OrderRow) : undefined;
      const rate = booked ?? rates.get(String(row.supplier)) ?? 1;
      if (rate === 1 && !hasBooked) return row;
      const { bookedRate: _, ...copy }: DraftRow = row;
      for (const column of TABLES[table].columns) {
        const value = row[column.key];
        if (typeof value !== "number" || !holdsMoney(column, row)) continue;
        const isThreshold = hasBooked && (column.byBasis || column.key === "above");
        copy[column.key] = tidy(
          isThreshold ? spendScale(data, row as DraftRow & SpendScope).inCase(value) : value * rate,
        );
      }
      return copy;
    });
  return converted as Case;
}

function withRaisedThresholds(data: Case): Case {
  const factor = 1 + (data.options.tierMargin ?? 0);
  const raised = <Row extends { from: number }>(row: Row): Row => ({
    ...row,
    from: tidy(row.from * factor),
  });
  return {
    ...data,
    discounts: data.discounts.map((row) => (row.kind === "incremental" ? row : raised(row))),
    deals: data.deals.map((row) => (row.basis === "share" ? row : raised(row))),
  };
}

/** The terms that only restate others, each with how it does. */
const LOWERINGS = {
  currencies: inOwnCurrency,
  tierMargin: withRaisedThresholds,
} satisfies Partial<Record<TermId, (data: Case) => Case>>;

const LOWERED_TERMS = Object.keys(LOWERINGS) as (keyof typeof LOWERINGS)[];
const known = new WeakMap<Case, Case>();

/**
 * The case as pricing and the engine see it: all money in its own currency, and every threshold
 * where it counts. Rows keep their places. It is the same object if there is nothing to restate.
 */
export function lowered(data: Case): Case {
  let plain = known.get(data);
  if (!plain) {
    plain = LOWERED_TERMS.reduce(
      (rest, id) => (uses(rest, id) ? withoutTerms(LOWERINGS[id](rest), [id]) : rest),
      completed(data),
    );
    known.set(data, plain);
  }
  return plain;
}

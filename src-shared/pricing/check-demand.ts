import { balanceKey, during, type BalanceKey } from "../case/balance.ts";
import type { CaseIndex } from "../case/case-index.ts";
import { levelOf, type Stock, type StockLevel } from "../case/stocks.ts";
import { addTo, groupBy, keyOf, required, sum } from "../collections.ts";
import { differs, exceeds } from "./tolerance.ts";
import type { Production } from "./types.ts";

type Flow = { plant?: string; product: string; period?: string; quantity: number };

/** Holds what is made against demand, and returns the products' stock. Intermediates are balances. */
export function checkDemand(
  index: CaseIndex,
  production: Production[],
  faults: string[],
): StockLevel[] {
  const stocked = { made: new Map<BalanceKey, number>(), wanted: new Map<BalanceKey, number>() };
  const direct = (flows: Flow[], totals: Map<BalanceKey, number>): Map<string, Flow[]> =>
    groupBy(
      flows.filter(({ plant = "", product: item, period, quantity }) => {
        if (!index.stockOf(plant, item, "product")) return !index.isMade(item);
        addTo(totals, balanceKey({ plant, item, period }), quantity);
        return false;
      }),
      ({ product, period }) => (period === undefined ? product : keyOf(product, period)),
    );
  const [made, wanted] = [direct(production, stocked.made), direct(index.demand, stocked.wanted)];
  for (const key of new Set([...wanted.keys(), ...made.keys()])) {
    const [runs, rows] = [made.get(key) ?? [], wanted.get(key) ?? []];
    const total = (flows: Flow[], plant?: string): number =>
      sum(flows, (flow) => (plant === undefined || flow.plant === plant ? flow.quantity : 0));
    const isShort = (row: Flow): boolean => exceeds(row.quantity, total(runs, row.plant));
    const { product, period } = required(rows[0] ?? runs[0]);
    if (differs(total(runs), total(rows)) || rows.some(isShort))
      faults.push(`What is made of ${product}${during(period)} is not its demand.`);
  }

  return index.stocks.flatMap((stock) => {
    if (stock.kind !== "product") return [];
    const flows = index.openPeriods.map((period) => {
      const key = balanceKey({ ...stock, period });
      return { period, in: stocked.made.get(key) ?? 0, out: stocked.wanted.get(key) ?? 0 };
    });
    const levels = followStock(stock, flows, faults);
    const [out, has] = [sum(flows, (flow) => flow.out), sum(flows, (flow) => flow.in)];
    if (differs(stock.opening + has, Math.max(stock.opening, out + stock.closing)))
      faults.push(`${stock.plant} does not end with its closing stock of ${stock.item}.`);
    return levels;
  });
}

/** The level at the end of each period, which may be neither below 0 nor above the maximum. */
export function followStock(
  stock: Stock,
  flows: { period?: string; in: number; out: number }[],
  faults: string[],
): StockLevel[] {
  const { plant, item, opening, max } = stock;
  const scale = opening + sum(flows, (flow) => flow.in);
  let held = opening;
  return flows.map(({ period, ...flow }) => {
    held += flow.in - flow.out;
    if (exceeds(0, held, scale)) faults.push(`${plant} runs out of ${item}${during(period)}.`);
    if (exceeds(held, max, scale))
      faults.push(`${plant} holds more ${item}${during(period)} than it has room for.`);
    return levelOf(stock, period, held > 1e-9 * scale ? held : 0);
  });
}

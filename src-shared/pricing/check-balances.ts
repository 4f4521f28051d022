import { during, inPeriod, PerBalance, type BalanceAt } from "../case/balance.ts";
import type { CaseIndex } from "../case/case-index.ts";
import type { Stock, StockLevel } from "../case/stocks.ts";
import { required } from "../collections.ts";
import { smallestOrder } from "../terms/lots.ts";
import { followStock } from "./check-demand.ts";
import type { PricedPurchases } from "./price-purchases.ts";
import { exceeds } from "./tolerance.ts";
import type { MadeOrBought, Production, Surplus } from "./types.ts";

/** A leftover must stay below one multiple. A millionth less will do, and this is a tenth of that. */
const ALMOST_A_LOT = 1 - 1e-7;

interface Balance extends BalanceAt {
  /** By recipes, and for an intermediate also by its own demand. */
  used: number;
  made: number;
  ordered: number;
  contract: number;
  spot: number;
  /** Over the offers that it buys under: what is ordered there, or else the smallest order. */
  forced: number;
  /** The largest among those offers. */
  multiple: number;
}

export interface Balances {
  surplus: Surplus[];
  stock: StockLevel[];
  intermediates: MadeOrBought[];
}

function emptyBalance({ plant, item, period }: BalanceAt): Balance {
  return {
    plant,
    item,
    period,
    used: 0,
    made: 0,
    ordered: 0,
    contract: 0,
    spot: 0,
    forced: 0,
    multiple: 0,
  };
}

function balancesOf(
  index: CaseIndex,
  production: Production[],
  { purchases }: PricedPurchases,
  faults: string[],
): PerBalance<Balance> {
  const balances = new PerBalance(emptyBalance);
  const at = balances.at.bind(balances);
  const [plants, periods] = [new Set(index.plants), new Set(index.openPeriods)];
  for (const { plant, product, recipe, period, quantity } of production) {
    const parts = index.recipe(product, recipe)?.parts;
    if (!parts || !plants.has(plant) || !periods.has(period) || !(quantity >= 0)) {
      faults.push(`${product} cannot be made that way at ${plant}${during(period)}.`);
      continue;
    }
    for (const [part, amount] of parts) at(plant, part, period).used += amount * quantity;
    if (index.isMade(product)) at(plant, product, period).made += quantity;
  }
  for (const { plant, product, period, quantity } of index.demand)
    if (index.isMade(product)) at(required(plant), product, period).used += quantity;
  for (const { plant, ingredient, period, ordered } of index.orderedSources)
    if (periods.has(period)) at(plant, ingredient, period).ordered += ordered;
  for (const { plant, supplier, ingredient, period, quantity, spot } of purchases) {
    if (!periods.has(period)) continue;
    const balance = at(plant, ingredient, period);
    balance[spot ? "spot" : "contract"] += quantity;
    if (spot) continue;
    const { ordered, offer } = required(index.source(plant, supplier, ingredient, period));
    balance.forced += ordered || smallestOrder(offer);
    balance.multiple = Math.max(balance.multiple, offer.multiple ?? 0);
  }
  return balances;
}

function together(earlier: Balance, later: Balance): Balance {
  const total = { ...later, multiple: Math.max(earlier.multiple, later.multiple) };
  for (const part of ["used", "made", "ordered", "contract", "spot", "forced"] as const)
    total[part] += earlier[part];
  return total;
}

/** The rule on lots and surplus, over one period or, for a stock, over all. Returns what is left. */
function leftOver(index: CaseIndex, balance: Balance, faults: string[], stock?: Stock): number {
  const { plant, item, period, used, made, ordered, contract, spot, forced, multiple } = balance;
  const opening = stock?.opening ?? 0;
  const need = used + (stock?.closing ?? 0);
  const has = opening + contract + spot + made;
  const when = stock ? "" : during(period);
  if (exceeds(need, has)) {
    faults.push(`${plant} buys less ${item}${when} than it ${stock ? "needs" : "uses"}.`);
    return 0;
  }
  const allowed = Math.max(need, opening + forced);
  const isBeyondLots = exceeds(has, allowed) && has - allowed > ALMOST_A_LOT * multiple;
  // Surplus comes from contracts or opening stock, so spot goods only fill what the orders leave.
  const isSpotLeft = !stock && exceeds(ordered + spot, Math.max(need, ordered), has);
  if (isSpotLeft || exceeds(spot, need, has) || (isBeyondLots && !index.case.options.overbuy))
    faults.push(`${plant} buys more ${item}${when} than it uses.`);
  else if (exceeds(spot + made, need, has))
    faults.push(`${plant} makes more ${item}${when} than it uses.`);
  return exceeds(has, need) ? has - need : 0;
}

/** Holds what each plant buys and makes against what it uses, and follows its ingredients' stock. */
export function followBalances(
  index: CaseIndex,
  production: Production[],
  priced: PricedPurchases,
  faults: string[],
): Balances {
  const balances = balancesOf(index, production, priced, faults);
  const found: Balances = { surplus: [], stock: [], intermediates: [] };
  const settle = (balance: Balance, stock?: Stock): void => {
    const { plant, item: ingredient, period } = balance;
    const quantity = leftOver(index, balance, faults, stock);
    if (quantity > 0) found.surplus.push({ plant, ingredient, ...inPeriod(period), quantity });
  };
  for (const balance of balances) {
    const { plant, item, period, made, contract, spot } = balance;
    if (!index.stockOf(plant, item, "ingredient")) settle(balance);
    if (index.isMade(item) && made + contract + spot > 0) {
      const bought = contract + spot;
      found.intermediates.push({ plant, ingredient: item, ...inPeriod(period), made, bought });
    }
  }
  for (const stock of index.stocks) {
    if (stock.kind !== "ingredient" || index.openPeriods.length === 0) continue;
    const span = index.openPeriods.map((period) => balances.at(stock.plant, stock.item, period));
    const flows = span.map(({ period, used, made, contract, spot }) => {
      return { period, in: made + contract + spot, out: used };
    });
    found.stock.push(...followStock(stock, flows, faults));
    settle(span.reduce(together), stock);
  }
  return found;
}

import { indexOf, type CaseIndex } from "../case/case-index.ts";
import { tierReached } from "../case/schedules.ts";
import type { Case } from "../case/types.ts";
import { addTo, groupBy, keyOf, required, sum } from "../collections.ts";
import { pricePurchases } from "../pricing/price-purchases.ts";
import type { Plan, Purchase } from "../pricing/types.ts";
import { HeldPlan } from "./held-plan.ts";
import { onTrueThresholds } from "./held.ts";
import { readLadders, thresholdOf, type Threshold } from "./thresholds.ts";

/** A plan rests on a threshold if demand need only fall this far. The first that loses money counts. */
const FALLS = [0.001, 0.01];

export interface Cliffs {
  /** The fall in all demand, as a fraction, and what it loses in discounts with the plan held. */
  fall: number;
  atStake: number;
  /** The most at stake first. */
  suppliers: { supplier: string; atStake: number; thresholds: Threshold[] }[];
}

/** A threshold that the fall loses, and the part of its amount that is left. */
type Lost = Threshold & { left: number };

const lineKey = ({ plant, supplier, ingredient, period, spot }: Purchase): string =>
  keyOf(plant, supplier, ingredient, period, String(spot));

function quantitiesOf(purchases: readonly Purchase[]): Map<string, number> {
  const quantities = new Map<string, number>();
  for (const line of purchases) addTo(quantities, lineKey(line), line.quantity);
  return quantities;
}

/** A little less demand cancels no order, and drops only the lots that it makes wholly needless. */
function afterFall(index: CaseIndex, held: HeldPlan, plan: Plan, fall: number): Purchase[] {
  const less = quantitiesOf(held.stretched(index, () => 1 - fall).purchases);
  return plan.purchases.map((line) => {
    const { plant, supplier, ingredient, period, spot, quantity } = line;
    const { offer, ordered } = required(index.source(plant, supplier, ingredient, period));
    const firm = spot ? 0 : ordered || (offer.minOrder ?? 0);
    const needed = Math.max(less.get(lineKey(line)) ?? 0, firm);
    if (spot || !offer.multiple) return { ...line, quantity: needed };
    const needless = Math.max(0, Math.floor((quantity - needed) / offer.multiple + 1e-9));
    return { ...line, quantity: quantity - needless * offer.multiple };
  });
}

function breaksLost(index: CaseIndex, before: Purchase[], after: Purchase[]): Lost[] {
  return before.flatMap(({ plant, supplier, ingredient, period, spot, quantity }, at) => {
    const { breaks } = required(index.source(plant, supplier, ingredient, period));
    const left = required(after[at]).quantity;
    const reached = breaks[tierReached(breaks, quantity)];
    if (spot || !reached || reached.kind === "incremental") return [];
    if (reached === breaks[tierReached(breaks, left)]) return [];
    const place = { supplier, ingredient, period, ...(index.onlyPlant ? {} : { plant }) };
    return [{ ...place, basis: "quantity" as const, from: reached.from, left: left / quantity }];
  });
}

/** The case in which the lost thresholds give way, so that the fall loses nothing. */
function forgiving(data: Case, lost: Lost[]): Case {
  const bySupplier = groupBy(lost, ({ supplier }) => supplier);
  const eased = <Row extends { supplier: string; from: number }>(
    rows: Row[],
    isIt: (row: Row, one: Lost) => boolean,
  ): Row[] =>
    rows.map((row) => {
      const own = bySupplier.get(row.supplier)?.filter((one) => one.from === row.from);
      const lefts = own?.filter((one) => isIt(row, one)).map(({ left }) => left) ?? [];
      return lefts.length > 0 ? { ...row, from: row.from * Math.min(...lefts) * (1 - 1e-6) } : row;
    });
  return {
    ...data,
    discounts: eased(data.discounts, (row, one) => "rate" in one && one.plant === row.plant),
    deals: eased(data.deals, (row, one) => one.deal === row.deal),
    priceBreaks: eased(data.priceBreaks, (row, one) => one.ingredient === row.ingredient),
  };
}

/** What a small fall in demand would cost in tiers, deals and price breaks. `null` for nothing. */
export function cliffsOf(quoted: Case, plan: Plan): Cliffs | null {
  const data = onTrueThresholds(quoted);
  const index = indexOf(data);
  const held = new HeldPlan(data, plan);
  const readings = readLadders(data, pricePurchases(index, plan.purchases).suppliers);
  for (const fall of FALLS) {
    const purchases = afterFall(index, held, plan, fall);
    const fallen = pricePurchases(index, purchases).suppliers;
    const tiers = readLadders(data, fallen).flatMap((now, at) => {
      const { ladder, tier, amount, pays } = required(readings[at]);
      return now.tier < tier
        ? [{ ...thresholdOf(ladder, tier), left: now.amount / amount, pays }]
        : [];
    });
    const breaks = breaksLost(index, plan.purchases, purchases);
    if (tiers.length + breaks.length === 0) continue;

    const kept = pricePurchases(indexOf(forgiving(data, [...tiers, ...breaks])), purchases);
    const listed = [...tiers.flatMap(({ pays, ...one }) => (pays ? [one] : [])), ...breaks];
    const suppliers = fallen
      .map(({ supplier, cost }, at) => ({
        supplier,
        atStake: cost - required(kept.suppliers[at]).cost,
        thresholds: listed.flatMap(({ left, ...one }) => (one.supplier === supplier ? [one] : [])),
      }))
      .filter(({ atStake, thresholds }) => atStake > 0.005 && thresholds.length > 0)
      .sort((a, b) => b.atStake - a.atStake);
    if (suppliers.length > 0)
      return { fall, atStake: sum(suppliers, ({ atStake }) => atStake), suppliers };
  }
  return null;
}

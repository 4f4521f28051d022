import type { CaseIndex } from "#shared/case/case-index.ts";
import { ruleScopes } from "#shared/case/rule-scopes.ts";
import { incrementalRebate } from "#shared/case/schedules.ts";
import { groupBy, keyOf, sum } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import { Program } from "../program/program.ts";
import { plainFlows, quantityOf, volumeOf, type Choose } from "./plain-flows.ts";

/** Puts another question to a finished LP. */
export type Aim = (
  lp: Program,
  lines: { supplier: string; plant: string; volume: Expression }[],
) => void;

/**
 * A case as an LP, once `choose` has settled each either-or. Only counts of lots are left to be made
 * whole. It asks the same questions whatever the answers, and shares no code with the model.
 */
export function plainProgram(index: CaseIndex, choose: Choose, aim?: Aim): Program {
  const lp = new Program();
  const { runs, lines, levels } = plainFlows(lp, index, choose);
  for (const [offer, own] of groupBy(lines, (line) => line.pool))
    if (offer.capacity !== undefined) lp.atMost("", quantityOf(own), offer.capacity);

  for (const supplier of index.suppliers) {
    const own = lines.filter((line) => line.supplier === supplier);
    const contract = own.filter((line) => !line.spot);
    const invoice = volumeOf(own).minus(discountOf(lp, index, supplier, contract, choose));
    for (const deal of index.dealsOf(supplier))
      invoice.add(rebateOf(lp, index, deal, lines, choose), -1);
    lp.addCost(invoice, index.invoiceWeight(supplier));

    const { fixedCost = 0, minQuantity = 0, orderCost = 0, excluded } = index.termsOf(supplier);
    const sellsAt = (cost: number, some): boolean => {
      const sells = choose(2) === 0;
      if (sells) lp.fixedCost += cost;
      else lp.atMost("", quantityOf(some), 0);
      return sells;
    };
    if (fixedCost + minQuantity > 0 && sellsAt(fixedCost, own) && !excluded)
      lp.atLeast("", quantityOf(own), minQuantity);
    if (orderCost > 0)
      for (const order of groupBy(own, (line) => keyOf(line.plant, line.period)).values())
        sellsAt(orderCost, order);
  }

  for (const stated of index.case.rules) {
    const { measure } = stated;
    const measured = measure.startsWith("volume") || measure === "newShare" ? volumeOf : quantityOf;
    const all = { production: runs, stock: levels }[measure] ?? lines;
    for (const { rule, items, whole } of ruleScopes(index, stated, all)) {
      const unit = measure.endsWith("Share") ? measured(whole) : new Expression(1);
      const limit = (value: number) => new Expression().add(unit, value);
      if (measure === "suppliers") {
        const sellers = [...groupBy(items, (line) => line.supplier).values()];
        while (sellers.length > rule.max)
          lp.atMost("", quantityOf(sellers.splice(choose(sellers.length), 1)[0]), 0);
        continue;
      }
      if (rule.min !== undefined) lp.atLeast("", measured(items), limit(rule.min));
      if (rule.max !== undefined) lp.atMost("", measured(items), limit(rule.max));
    }
  }
  aim?.(lp, lines);
  return lp;
}

function discountOf(lp: Program, index, supplier: string, lines, choose: Choose): Expression {
  const discount = new Expression();
  const rates = new Map();
  for (const { plant, basis, kind, tiers } of index.schedulesOf(supplier)) {
    const own = lines.filter((line) => plant === undefined || line.plant === plant);
    const { from, rate } = [{ from: 0, rate: 0 }, ...tiers][choose(tiers.length + 1)];
    lp.atLeast("", basis === "spend" ? volumeOf(own) : quantityOf(own), from);
    const paid = sum(own, (line) => line.paidVolume);
    if (kind === "all-units") rates.set(plant, rate);
    else
      discount
        .add(volumeOf(own).minus(from), rate)
        .add(incrementalRebate(tiers, from) - incrementalRebate(tiers, paid));
  }
  for (const { plant, volume, paidVolume } of lines)
    discount.add(
      volume.minus(paidVolume),
      Math.max(rates.get(undefined) ?? 0, rates.get(plant) ?? 0),
    );
  return discount;
}

function rebateOf(lp: Program, index, deal, lines, choose: Choose): Expression {
  const { supplier, basis, above, tiers } = deal;
  const within = (goods) => lines.filter((line) => index.covers(goods, line.ingredient));
  const ownOf = (goods) => within(goods).filter((line) => line.supplier === supplier && !line.spot);
  const [counted, paying] = [ownOf(deal.counts), ownOf(deal.paysOn)];
  const tier = tiers[choose(tiers.length + 1) - 1];
  const paid = sum(paying, (line) => line.paidVolume);
  if (!tier) return new Expression();
  if (basis === "share") {
    const market = quantityOf(within(deal.counts));
    lp.atLeast("", quantityOf(counted), new Expression().add(market, tier.from));
    lp.atLeast("", quantityOf(counted), 1e-5);
  } else lp.atLeast("", basis === "spend" ? volumeOf(counted) : quantityOf(counted), tier.from);
  const units = total(paying, (line) => line.quantity.minus(line.paidQuantity));
  return new Expression(tier.amount)
    .add(units, tier.perUnit)
    .add(volumeOf(paying).minus(Math.max(paid, above)), tier.rate);
}

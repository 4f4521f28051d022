import type { CaseIndex } from "../case/case-index.ts";
import { ruleScopes } from "../case/rule-scopes.ts";
import { describeRule } from "../case/rule-sentence.ts";
import { isByVolume, isShare } from "../case/tables.ts";
import type { Rule } from "../case/types.ts";
import { distinct, greatest, sum } from "../collections.ts";
import { formatterFor } from "../format.ts";
import { differs, exceeds } from "./tolerance.ts";
import type { BindingRule, PricedPurchase, Production, StockLevel } from "./types.ts";

interface Reading {
  rule: Rule;
  value: number;
  /** What the rule's bounds are multiplied by: the whole for a share, otherwise 1. */
  whole: number;
}

function readRule(
  index: CaseIndex,
  rule: Rule,
  production: Production[],
  purchases: PricedPurchase[],
  stock: StockLevel[],
): Reading[] {
  const { measure } = rule;
  if (measure === "production" || measure === "stock")
    return ruleScopes<Production | StockLevel>(
      index,
      rule,
      measure === "stock" ? stock : production,
    ).map((scope) => ({
      rule: scope.rule,
      value: sum(scope.items, (run) => run.quantity),
      whole: 1,
    }));
  const measured = (items: PricedPurchase[]): number =>
    measure === "suppliers"
      ? distinct(items.map((item) => item.supplier)).length
      : sum(items, (item) => (isByVolume(measure) ? item.volume : item.quantity));
  return ruleScopes(index, rule, purchases).map((scope) => ({
    rule: scope.rule,
    value: measured(scope.items),
    whole: isShare(measure) ? measured(scope.whole) : 1,
  }));
}

/** Holds a plan against the rules that are on, and returns the limits that it sits on. */
export function checkRules(
  index: CaseIndex,
  production: Production[],
  purchases: PricedPurchase[],
  faults: string[],
  ingredientStock: StockLevel[] = [],
): BindingRule[] {
  const binding: BindingRule[] = [];
  const largestFlow = ingredientStock.length > 0 ? greatest(purchases, (it) => it.quantity) : 0;
  index.case.rules.forEach((stated, row) => {
    if (stated.off) return;
    const readings = readRule(index, stated, production, purchases, ingredientStock);
    for (const { rule, value, whole } of readings) {
      if (whole === 0) continue;
      // A stock level is what is left of far larger flows, and carries their noise.
      const scale = isShare(rule.measure) ? whole : rule.measure === "stock" ? largestFlow : 0;
      const [min, max] = [(rule.min ?? 0) * whole, (rule.max ?? Infinity) * whole];
      if (exceeds(min, value, scale) || exceeds(value, max, scale))
        faults.push(`A rule is broken: ${describeRule(rule, formatterFor(index.case))}.`);
      else if (max < Infinity && !differs(value, max, scale))
        binding.push({ row, rule, side: "max" });
      else if (min > 0 && !differs(value, min, scale)) binding.push({ row, rule, side: "min" });
    }
  });
  return binding;
}

import { ruleScopes } from "#shared/case/rule-scopes.ts";
import type { Case, Rule } from "#shared/case/types.ts";
import { groupBy } from "#shared/collections.ts";
import { isByVolume, isShare } from "#shared/terms/rules.ts";
import { Expression, total } from "../program/expression.ts";
import type { Market } from "./markets.ts";
import type { Sells } from "./supplier-terms.ts";
import type { Draft, Line, Run } from "./types.ts";

/** Such a rule can make a dearer price worth paying. */
export function hasVolumeRule({ rules }: Case): boolean {
  return rules.some((rule) => !rule.off && isByVolume(rule.measure));
}

/** min × whole ≤ measure ≤ max × whole, where `whole` is 1 for all but a share. */
export function addRules(
  { index, program }: Draft,
  runs: Run[],
  lines: Line[],
  sells: Sells,
  markets: (Market & { levels: Expression[] })[] = [],
): void {
  const bound = ({ min = 0, max }: Rule, value: Expression, whole = new Expression(1)): void => {
    if (min > 0) program.atLeast("rule_min", value, new Expression().add(whole, min));
    if (max !== undefined) program.atMost("rule_max", value, new Expression().add(whole, max));
  };
  const held = markets.flatMap(({ plant, ingredient, balances, levels }) =>
    levels.map((quantity, at) => ({ plant, ingredient, period: balances[at]?.period, quantity })),
  );
  for (const stated of index.case.rules) {
    const { measure, off } = stated;
    if (off) continue;
    if (measure === "production" || measure === "stock") {
      const all: (Run | (typeof held)[number])[] = measure === "stock" ? held : runs;
      for (const { rule, items } of ruleScopes(index, stated, all))
        bound(
          rule,
          total(items, (item) => item.quantity),
        );
      continue;
    }
    const measured = (items: Line[]): Expression =>
      total(items, (line) => (isByVolume(measure) ? line.volume : line.quantity).value);
    for (const { rule, items, whole } of ruleScopes(index, stated, lines)) {
      if (measure !== "suppliers") {
        bound(rule, measured(items), isShare(measure) ? measured(whole) : undefined);
        continue;
      }
      const sellers = groupBy(items, (line) => line.supplier);
      if (sellers.size > (rule.max ?? Infinity)) bound(rule, total(sellers.values(), sells));
    }
  }
}

import { isShare, MEASURE_FILTERS } from "#shared/case/tables.ts";
import { EACH, type DraftCase, type Measure, type Rule } from "#shared/case/types.ts";
import type { RuleFilter } from "#shared/terms/rules.ts";
import { optionsOf, type Option } from "./option.ts";
import { withoutUnset } from "./without-unset.ts";

export type Limit = "max" | "min" | "both";

export const NEW_RULE: Rule = { measure: "volumeShare", supplier: EACH };

const MEASURE_OPTIONS: Option<Measure>[] = [
  { value: "volumeShare", label: "a supplier's share of volume (money)" },
  { value: "quantityShare", label: "a supplier's share of quantity" },
  { value: "volume", label: "the volume bought (money)" },
  { value: "quantity", label: "the quantity bought" },
  { value: "suppliers", label: "the number of suppliers" },
  { value: "production", label: "production" },
  { value: "newShare", label: "business that is new since last year" },
  { value: "stock", label: "the stock held" },
];

/** The measures that mean something in this case, and the one that is chosen. */
export function measureOptions(data: DraftCase, chosen: Measure): Option<Measure>[] {
  const lacks: Partial<Record<Measure, boolean>> = {
    newShare: !data.purchasesToday?.length,
    stock: data.stock.length === 0,
  };
  return MEASURE_OPTIONS.filter(({ value }) => value === chosen || !lacks[value]);
}

export const LIMIT_OPTIONS: Option<Limit>[] = [
  { value: "max", label: "at most" },
  { value: "min", label: "at least" },
  { value: "both", label: "between" },
];

export function limitOf({ min, max }: Rule): Limit {
  if (min === undefined) return "max";
  return max === undefined ? "min" : "both";
}

/** The rule with `patch` laid over it. An `undefined` removes its field. */
export function patched(rule: Rule, patch: Partial<Rule>): Rule {
  return withoutUnset({ ...rule, ...patch });
}

/** A share is somebody's: a supplier's, or else a group's. */
export function needsSeller({ measure, group }: Rule): boolean {
  return isShare(measure) && measure !== "newShare" && group === undefined;
}

/** Keeps the names that the new measure can use, and the bounds only where they mean the same. */
export function withMeasure(rule: Rule, measure: Measure): Rule {
  const kept: Partial<Rule> = { off: rule.off };
  for (const kind of MEASURE_FILTERS[measure]) kept[kind] = rule[kind];
  if (measure === "newShare" && kept.supplier === EACH) kept.supplier = undefined;
  if (needsSeller({ ...kept, measure })) kept.supplier ??= EACH;
  if (isShare(measure) && isShare(rule.measure)) [kept.min, kept.max] = [rule.min, rule.max];
  return patched({ measure }, kept);
}

export function withLimit(rule: Rule, limit: Limit): Rule {
  const { min, max } = rule;
  if (limit === "both") return rule;
  return limit === "max"
    ? patched(rule, { min: undefined, max: max ?? min })
    : patched(rule, { min: min ?? max, max: undefined });
}

/** A filter's choices: all together, each separately, or one name. */
export function filterOptions(
  rule: Rule,
  kind: RuleFilter,
  names: Iterable<string>,
): Option<string | undefined>[] {
  const named = [{ value: EACH, label: `each ${kind}` }, ...optionsOf(names)];
  if (kind === "supplier" && needsSeller(rule)) return named;
  if (kind === "plant" && isShare(rule.measure)) {
    const owners = named.map(({ value, label }) => ({ value, label: `${label}'s` }));
    return [{ value: undefined, label: "the company's" }, ...owners];
  }
  // Stock is counted at the end of a period, so its periods never add up.
  if (kind === "period" && rule.measure === "stock")
    return [{ value: undefined, label: "every period" }, ...optionsOf(names)];
  const whole = kind === "category" || kind === "group" ? `any ${kind}` : `all ${kind}s together`;
  return [{ value: undefined, label: whole }, ...named];
}

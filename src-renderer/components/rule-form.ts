import { isShare, MEASURE_FILTERS } from "#shared/case/tables.ts";
import { EACH, type Measure, type NameKind, type Rule } from "#shared/case/types.ts";
import { optionsOf, type Option } from "./option.ts";
import { withoutUnset } from "./without-unset.ts";

export type Limit = "max" | "min" | "both";

export const NEW_RULE: Rule = { measure: "volumeShare", supplier: EACH };

export const MEASURE_OPTIONS: Option<Measure>[] = [
  { value: "volumeShare", label: "a supplier's share of volume (money)" },
  { value: "quantityShare", label: "a supplier's share of quantity" },
  { value: "volume", label: "the volume bought (money)" },
  { value: "quantity", label: "the quantity bought" },
  { value: "suppliers", label: "the number of suppliers" },
  { value: "production", label: "production" },
];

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

/** Keeps the names that the new measure can use, and the bounds only where they mean the same. */
export function withMeasure(rule: Rule, measure: Measure): Rule {
  const kept: Partial<Rule> = { off: rule.off };
  for (const kind of MEASURE_FILTERS[measure]) kept[kind] = rule[kind];
  if (isShare(measure)) kept.supplier ??= EACH;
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
  measure: Measure,
  kind: NameKind,
  names: Iterable<string>,
): Option<string | undefined>[] {
  const each = { value: EACH, label: `each ${kind}` };
  const named = [each, ...optionsOf(names)];
  if (!isShare(measure) || kind === "ingredient")
    return [{ value: undefined, label: `all ${kind}s together` }, ...named];
  if (kind === "supplier") return named;
  const owners = named.map(({ value, label }) => ({ value, label: `${label}'s` }));
  return [{ value: undefined, label: "the company's" }, ...owners];
}

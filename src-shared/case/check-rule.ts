import { keyOf } from "../collections.ts";
import { fractionFault } from "./check-cells.ts";
import type { Check } from "./checking.ts";
import { isShare, MEASURE_FILTERS, RULE_FILTERS } from "./tables.ts";
import { EACH, type Rule } from "./types.ts";

export interface RuleFault {
  column: string;
  message: string;
}

/** What is wrong with a rule in itself, whatever case it is in. */
export function ruleFaults(rule: Rule): RuleFault[] {
  const faults: RuleFault[] = [];
  const fault = (column: string, message: string): void => void faults.push({ column, message });
  for (const kind of RULE_FILTERS)
    if (rule[kind] !== undefined && !MEASURE_FILTERS[rule.measure].includes(kind))
      fault(kind, `A ${rule.measure} rule cannot be limited to one ${kind}.`);
  if (rule.min === undefined && rule.max === undefined) fault("max", "A rule needs min or max.");
  if ((rule.min ?? 0) > (rule.max ?? Infinity)) fault("min", "min is above max.");
  if (isShare(rule.measure)) {
    if ((rule.supplier ?? rule.group) === undefined && rule.measure !== "newShare")
      fault("supplier", "A share needs a supplier, or * for each.");
    for (const side of ["min", "max"] as const) {
      const share = rule[side] ?? 0;
      if (share > 1) fault(side, fractionFault(share, "share"));
    }
  }
  if (rule.measure === "suppliers") {
    if (rule.min !== undefined) fault("min", "The number of suppliers can only have a max.");
    if (!Number.isInteger(rule.max ?? 0)) fault("max", "The number of suppliers must be whole.");
  }
  return faults;
}

export const checkRules: Check = ({ header, names, all, report }) => {
  if (all.rules.length === 0) return;
  const rules = report("rules");
  const recipes = new Set(all.recipes.map(({ cells }) => keyOf(cells.product, cells.recipe)));
  for (const { cells: rule, index, sound } of all.rules) {
    if (!sound) continue;
    for (const { column, message } of ruleFaults(rule)) rules.error(index, column, message);
    const { measure, off, product = EACH, recipe = EACH } = rule;
    if (
      names.product.has(product) &&
      names.recipe.has(recipe) &&
      !recipes.has(keyOf(product, recipe))
    )
      rules.error(index, "recipe", `${product} has no recipe "${recipe}".`);
    if (off) continue;
    if (measure === "newShare" && !header.purchasesToday)
      rules.warn(index, "measure", "What we buy today is empty, so all business counts as new.");
    if (measure === "stock" && all.stock.every(({ cells }) => cells.ingredient === undefined))
      rules.warn(index, "measure", "No ingredient is listed under Stock, so none is ever held.");
  }
};

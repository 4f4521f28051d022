import type { Formatter } from "../format.ts";
import { inOrder } from "../text-order.ts";
import { isShare } from "./tables.ts";
import { EACH, type Measure, type Rule } from "./types.ts";

export function formatMeasure(measure: Measure, value: number, format: Formatter): string {
  if (isShare(measure)) return format.percent(value, 2);
  if (measure === "suppliers") return format.number(value, 0);
  return measure === "volume" ? format.money(value) : format.quantity(value);
}

/** A rule as the buyer would say it: "No supplier gets more than 40% of North's volume". */
export function describeRule(rule: Rule, format: Formatter): string {
  return inOrder(sentenceOf(rule, format));
}

function sentenceOf(rule: Rule, format: Formatter): string {
  const { measure, supplier, min, max } = rule;
  const show = (value = 0): string => formatMeasure(measure, value, format);
  const named = (kind: "plant" | "ingredient" | "product" | "recipe"): string | undefined =>
    rule[kind] === EACH ? `each ${kind}` : rule[kind];
  const phrase = (word: string, name: string | undefined): string =>
    name ? ` ${word} ${name}` : "";
  const atPlant = phrase("at", named("plant"));

  let limit = `between ${show(min)} and ${show(max)}`;
  if (min === undefined) limit = `at most ${show(max)}`;
  else if (max === undefined) limit = `at least ${show(min)}`;
  else if (min === max) limit = `exactly ${show(min)}`;

  if (measure === "suppliers")
    return `Use ${limit} supplier${max === 1 ? "" : "s"}${phrase("for", named("ingredient"))}${atPlant}`;
  if (measure === "production") {
    const recipe = rule.recipe === EACH ? "each recipe" : rule.recipe && `recipe ${rule.recipe}`;
    return `Make ${limit}${phrase("of", named("product"))}${phrase("by", recipe)}${atPlant}`;
  }
  let subject = `${supplier} gets ${limit}`;
  if (supplier === undefined) subject = `Buy ${limit}`;
  else if (supplier === EACH)
    subject =
      min === undefined ? `No supplier gets more than ${show(max)}` : `Each supplier gets ${limit}`;
  const ofIngredient = phrase("of", named("ingredient"));
  if (!isShare(measure)) return `${subject}${ofIngredient}${atPlant}`;
  const whole = measure === "volumeShare" ? "volume" : "quantity";
  return `${subject} of ${named("plant") ?? "the company"}'s ${whole}${ofIngredient}`;
}

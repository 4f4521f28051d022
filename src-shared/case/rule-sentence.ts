import type { Formatter } from "../format.ts";
import type { RuleFilter } from "../terms/rules.ts";
import { inOrder } from "../text-order.ts";
import { isByVolume, isShare } from "./tables.ts";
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
  const { measure, supplier, group, min, max } = rule;
  const show = (value = 0): string => formatMeasure(measure, value, format);
  const named = (kind: RuleFilter): string | undefined =>
    rule[kind] === EACH ? `each ${kind}` : rule[kind];
  const phrase = (word: string, name: string | undefined): string =>
    name ? ` ${word} ${name}` : "";
  const inPeriod = phrase("in", named("period"));
  const atPlant = phrase("at", named("plant")) + inPeriod;
  const goods = named("ingredient")?.concat(phrase("in", named("category"))) ?? named("category");
  const ofIngredient = phrase("of", goods);

  let limit = `between ${show(min)} and ${show(max)}`;
  if (min === undefined) limit = `at most ${show(max)}`;
  else if (max === undefined) limit = `at least ${show(min)}`;
  else if (min === max) limit = `exactly ${show(min)}`;

  if (measure === "suppliers")
    return `Use ${limit} supplier${max === 1 ? "" : "s"}${phrase("of", named("group"))}${phrase("for", goods)}${atPlant}`;
  if (measure === "stock") {
    const when = phrase("at the end of", named("period"));
    return `Hold ${limit}${ofIngredient} in stock${phrase("at", named("plant"))}${when}`;
  }
  if (measure === "production") {
    const recipe = rule.recipe === EACH ? "each recipe" : rule.recipe && `recipe ${rule.recipe}`;
    return `Make ${limit}${phrase("of", named("product"))}${phrase("by", recipe)}${atPlant}`;
  }
  const whole = `${named("plant") ?? "the company"}'s ${isByVolume(measure) ? "volume" : "quantity"}`;
  if (measure === "newShare") {
    const sellers = phrase("with", named("supplier") ?? named("group"));
    if (max === 0 && !sellers)
      return `Buy only from today's suppliers${phrase("for", goods)}${atPlant}`;
    return `New business${sellers} is ${limit} of ${whole}${ofIngredient}${inPeriod}`;
  }
  const [kind, seller] = supplier === undefined ? ["group", group] : ["supplier", supplier];
  let subject = `${seller} gets ${limit}`;
  if (seller === undefined) subject = `Buy ${limit}`;
  else if (seller === EACH) {
    const one = kind + (supplier === undefined ? "" : phrase("of", named("group")));
    subject =
      min === undefined ? `No ${one} gets more than ${show(max)}` : `Each ${one} gets ${limit}`;
  }
  if (!isShare(measure)) return `${subject}${ofIngredient}${atPlant}`;
  return `${subject} of ${whole}${ofIngredient}${inPeriod}`;
}

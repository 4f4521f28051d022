import { outsideChanges, rivalsNamedIn } from "#shared/brief/giveaways.ts";
import { handoutFor, type Handout } from "#shared/brief/handout.ts";
import { scheduleChanges, termChanges } from "#shared/brief/terms.ts";
import { changeClause } from "#shared/changes/change.ts";
import { listOf, type Formatter } from "#shared/format.ts";
import { hasPlan, type Result } from "#shared/result.ts";
import type { Picked } from "./picked.svelte.ts";

export type HandingOver =
  { handout: Handout; warnings: string[] } | { handout: null; reason: string };

/** The supplier's page for one ask. Its "current terms" are the baseline's: a variant's may be a secret. */
export function handingOver(
  shown: Picked,
  picks: Picked[],
  baseline: Result,
  format: Formatter,
): HandingOver {
  const { terms, plan, fault, solving } = shown;
  const without = (reason: string): HandingOver => ({ handout: null, reason });
  if (!hasPlan(baseline)) return without("The baseline has no plan to set the ask against.");
  if (!terms || !plan)
    return without(
      fault ?? (solving ? "Finding its plan…" : "Pick a variant for this position first."),
    );
  const { supplier, now, asked } = terms;
  const handout = handoutFor(
    supplier,
    { data: now, plan: baseline },
    { data: asked, plan },
    format,
  );
  if (handout.schedules.length + handout.terms.length === 0)
    return without(`This variant asks ${supplier} for no new terms.`);

  const repeats = picks
    .slice(picks.indexOf(shown) + 1)
    .filter(
      (other) =>
        other.terms &&
        scheduleChanges(asked, other.terms.asked, supplier).length +
          termChanges(asked, other.terms.asked, supplier, format).length ===
          0,
    );
  const named = rivalsNamedIn(handout, asked);
  const outside = outsideChanges(terms).map((change) => changeClause(change, format));
  const warnings = [
    ...shown.giveaways,
    shown.role === "target" &&
      "This is your target. Once it is on the table, you will not get more.",
    ...repeats.map(
      ({ role }) =>
        `These are also the terms of your ${role === "target" ? "target" : "walk-away"}, so the page gives that away.`,
    ),
    named.length > 0 &&
      `The name of a plant or an item on the page holds that of ${listOf(named, 3)}. Rename it first.`,
    outside.length > 0 && `What the page promises also assumes that ${listOf(outside, 3)}.`,
    [baseline, plan].some(({ status }) => status !== "optimal") &&
      "A plan is not proved best, so a better one may buy other quantities.",
  ].filter((warning) => warning !== false);
  return { handout, warnings };
}

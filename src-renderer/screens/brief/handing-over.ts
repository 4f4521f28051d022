import type { Role } from "#shared/brief/brief.ts";
import { outsideChanges, rivalsNamedIn } from "#shared/brief/giveaways.ts";
import { handoutFor, type Handout } from "#shared/brief/handout.ts";
import { scheduleChanges, termChanges } from "#shared/brief/terms.ts";
import type { Case } from "#shared/case/types.ts";
import { changeClause } from "#shared/changes/change.ts";
import { listOf, type Formatter } from "#shared/format.ts";
import type { Start } from "#renderer/state/answer.svelte.ts";
import type { Talks } from "#renderer/state/talks.svelte.ts";

/** `ours` is the buyer's last offer in the log. The walk-away is never shown. */
export type Shown = "ours" | Exclude<Role, "walkAway">;

export type HandingOver =
  { handout: Handout; warnings: string[] } | { handout: null; reason: string };

/** The supplier's page for one ask. Its "current terms" are the baseline's: a variant's may be a secret. */
export function handingOver(
  shown: Shown,
  talks: Talks,
  start: Start,
  format: Formatter,
): HandingOver {
  const ask = shown === "ours" ? talks.valued(talks.last("ours")) : talks.position(shown);
  const last = talks.valued(talks.last("theirs"));
  const without = (reason: string): HandingOver => ({ handout: null, reason });
  if (ask?.fault) return without(ask.fault);
  if (ask?.solving || last?.solving || (!ask && talks.isProposing))
    return without("Finding its plan…");
  if (!ask?.terms || !ask.plan)
    return without("Pick a variant for this position, or give its margin for a proposal.");

  const { terms, plan } = ask;
  const { supplier, asked } = terms;
  const isAsked = (other: Case): boolean =>
    scheduleChanges(asked, other, supplier).length +
      termChanges(asked, other, supplier, format).length ===
    0;
  if (isAsked(start.data)) return without(`This asks ${supplier} for no new terms.`);
  const theirs = last?.terms && last.plan ? { data: last.terms.asked, plan: last.plan } : undefined;
  const handout = handoutFor(supplier, start, { data: asked, plan }, format, theirs);

  const repeats = (["target", "walkAway"] as const).filter((role) => {
    const other = talks.position(role)?.terms;
    return role !== shown && other && isAsked(other.asked);
  });
  const named = rivalsNamedIn(handout, asked);
  const outside = outsideChanges(terms).map((change) => changeClause(change, format));
  const warnings = [
    ...ask.giveaways,
    shown === "target" && "This is your target. Once it is on the table, you will not get more.",
    ...repeats.map(
      (role) =>
        `These are also the terms of your ${role === "target" ? "target" : "walk-away"}, so the page gives that away.`,
    ),
    named.length > 0 &&
      `The name of a plant, an item or a deal on the page holds that of ${listOf(named, 3)}. Rename it first.`,
    outside.length > 0 && `What the page promises also assumes that ${listOf(outside, 3)}.`,
    [start.plan, plan].some(({ status }) => status !== "optimal") &&
      "A plan is not proved best, so a better one may buy other quantities.",
  ].filter((warning) => warning !== false);
  return { handout, warnings };
}

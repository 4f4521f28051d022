import { z } from "zod";
import type { InLane } from "#shared/api/api.ts";
import { namesIn, unknownNameMessage } from "#shared/case/names.ts";
import type { Case } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { changeSchema, type Change } from "#shared/changes/change.ts";
import { DEFAULT_SPLIT } from "#shared/negotiation/types.ts";
import type { Scenario } from "#shared/workspace.ts";
import { equalOffers } from "#main/analysis/ask/equal-offers.ts";
import { replyTo } from "#main/analysis/ask/reply.ts";
import { roomFor } from "#main/analysis/ask/room.ts";
import { targetPrices } from "#main/analysis/ask/target-prices.ts";
import { compare } from "#main/analysis/compare.ts";
import type { Subject } from "#main/analysis/trials.ts";
import { margin } from "#main/files/file-briefs.ts";
import { improvable, inBackground, planOf } from "../analysing.ts";
import { Refusal } from "../failure.ts";
import type { Context, Topic } from "../handler.ts";

const aboutSupplier = improvable.extend({ supplier: z.string() });
const changes = z.array(changeSchema);

type Asked = Scenario & InLane & { supplier: string; improve?: boolean };

export function onTerms(data: Case, given: Change[]): Case {
  const applied = applyChanges(data, given);
  if (applied.case) return applied.case;
  const details = applied.faults.map(({ index, message }) => `change ${index + 1}: ${message}`);
  throw new Refusal("invalid", "The changes do not fit the case.", details);
}

/** Runs an analysis of one supplier from the scenario's plan. */
function about<T>(
  context: Context,
  { caseId, variantId, lane, supplier, improve }: Asked,
  work: (subject: Subject, cancelled: AbortSignal) => Promise<T>,
): Promise<T> {
  return context.lanes.run(lane, async (signals) => {
    const call = { ...signals, caseId, improve };
    const cases = context.scenarios.cases({ caseId, variantId });
    if (!namesIn(cases.variant).supplier.has(supplier))
      throw new Refusal("missing", unknownNameMessage("supplier", supplier));
    const current = await planOf(context, call, cases);
    const solve = inBackground(context, call);
    return work({ solve, data: cases.variant, current, supplier }, signals.cancelled);
  });
}

export const negotiationHandlers: Topic<`negotiate.${"room" | "equalOffers" | "reply" | "targetPrices" | "value"}`> =
  {
    "negotiate.room": {
      request: aboutSupplier.extend({ margin, split: z.number().min(0).max(1).optional() }),
      run: (context, { margin, split = DEFAULT_SPLIT, ...asked }) =>
        about(context, asked, (subject) => roomFor(subject, { margin, split })),
    },
    "negotiate.equalOffers": {
      request: aboutSupplier.extend({ changes }),
      run: (context, { changes, ...asked }) =>
        about(context, asked, (subject) => {
          onTerms(subject.data, changes);
          return equalOffers(subject, changes);
        }),
    },
    "negotiate.reply": {
      request: aboutSupplier.extend({
        theirs: changes,
        saving: z.number().gt(0),
        margin: margin.optional(),
      }),
      run: (context, { theirs, saving, margin, ...asked }) =>
        about(context, asked, (subject) => {
          onTerms(subject.data, theirs);
          return replyTo(subject, { theirs, saving, margin });
        }),
    },
    "negotiate.targetPrices": {
      request: aboutSupplier,
      run: (context, asked) =>
        about(context, asked, (subject, cancelled) =>
          targetPrices(subject, (list, progress) => {
            cancelled.throwIfAborted();
            context.emit({ type: "targetPrices", lane: asked.lane, list, progress });
          }),
        ),
    },
    "negotiate.value": {
      request: improvable.extend({ changes }),
      run: ({ lanes, scenarios, solves }, { lane, improve, changes, ...scenario }) =>
        lanes.run(lane, (signals) => {
          const { variant: baseline } = scenarios.cases(scenario);
          const call = { ...signals, caseId: scenario.caseId, improve };
          const solve = solves.solveFor({ ...call, priority: "interactive" });
          return compare(solve, { baseline, variant: onTerms(baseline, changes) });
        }),
    },
  };

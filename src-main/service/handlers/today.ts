import { z } from "zod";
import { purchaseRows, type Today } from "../../../src-shared/comparison/today.ts";
import { formatterFor } from "../../../src-shared/format.ts";
import { priceToday } from "../../analysis/today.ts";
import { field, type Context, type Topic } from "../handler.ts";
import type { LaneSignals } from "../lanes.ts";
import { baselineOf, openCase } from "../lookup.ts";

/** `null` where the case has no such purchases. It reads them before it first waits. */
export async function today(
  { store, scenarios, solves }: Context,
  { caseId, locale }: { caseId: string; locale?: string },
  { cancelled }: LaneSignals,
): Promise<Today | null> {
  const [data, rows] = store.read(
    () => [scenarios.baseline(caseId), store.cases.purchasesToday(caseId)] as const,
  );
  if (rows.length === 0) return null;
  // The check is short, and half of it proves nothing, so "good enough" does not reach it.
  const finished = new AbortController().signal;
  const solve = solves.solveFor({ cancelled, finished, caseId, priority: "interactive" });
  return priceToday(solve, data, rows, formatterFor(data, locale));
}

export const comparisonHandlers: Topic<"today.set" | "today.price"> = {
  "today.set": {
    request: z.object({ caseId: field.id, purchases: purchaseRows }),
    run: ({ store }, { caseId, purchases }) =>
      store.act(`${purchases.length > 0 ? "Set" : "Remove"} today's purchases`, (action) => {
        action.setPurchasesToday(openCase(store, caseId).id, purchases);
        return baselineOf(caseId);
      }),
  },
  "today.price": {
    request: z.object({ lane: field.id, caseId: field.id, locale: field.locale.optional() }),
    run: (context, request) =>
      context.lanes.run(request.lane, (signals) => today(context, request, signals)),
  },
};

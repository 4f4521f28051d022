import { required } from "#shared/collections.ts";
import type { ImportChoices, ImportPreview, ImportTarget } from "#shared/import/preview.ts";
import type { Scenario } from "#shared/workspace.ts";
import type { ImportRequest } from "../files/import/run-import.ts";
import { IMPORT_TASK } from "../jobs/import-task.ts";
import { Cancelled } from "../jobs/task.ts";
import type { Action } from "../store/action.ts";
import type { Store } from "../store/store.ts";
import { checkDepth } from "./add-variant.ts";
import { Refusal } from "./failure.ts";
import type { Context } from "./handler.ts";
import { memoryOf, remember } from "./import-memory.ts";
import type { OpenImport } from "./imports.ts";
import { baselineOf, freeName, openCase, openLineage } from "./lookup.ts";

/** Changes whenever what a preview was made against does. */
function stampOf(store: Store, to: ImportTarget): string {
  if (to.kind === "new") return "";
  const line = openLineage(store, {
    caseId: to.caseId,
    variantId: to.kind === "variant" ? to.parentId : null,
  });
  checkDepth(line);
  return JSON.stringify([openCase(store, to.caseId).revision, line.map(({ changes }) => changes)]);
}

function baseOf({ store, scenarios }: Context, to: ImportTarget): ImportRequest["base"] {
  if (to.kind === "variant")
    return scenarios.cases({ caseId: to.caseId, variantId: to.parentId }).variant;
  return to.kind === "new" ? null : store.read(() => store.cases.draft(openCase(store, to.caseId)));
}

export function preview(
  context: Context,
  open: OpenImport,
  request: { lane: string; target: ImportTarget; choices: ImportChoices },
): Promise<Omit<ImportPreview, "importId">> {
  const { store, pool, lanes, emit } = context;
  const { lane, target: to, choices: said } = request;
  open.latest = undefined;
  return lanes.run(lane, async ({ cancelled }) => {
    const stamp = stampOf(store, to);
    const input = {
      files: open.files,
      target: to,
      base: baseOf(context, to),
      choices: said,
      memory: memoryOf(store),
      isAttended: true,
    };
    const job = pool.submit(IMPORT_TASK, input, {
      onProgress: (progress) => emit({ type: "importProgress", lane, progress }),
    });
    cancelled.addEventListener("abort", job.cancel);
    const { output } = await job.outcome;
    if (!output || cancelled.aborted) throw new Cancelled();
    open.latest = { ...output, target: to, stamp };
    // Purchases have no commit to wait for.
    if (to.kind === "purchases" && output.preview.ready) remember(store, output.learned);
    return output.preview;
  });
}

export function commit(
  store: Store,
  action: Action,
  latest: NonNullable<OpenImport["latest"]>,
  wanted: string,
): Scenario {
  const { target: to, draft, changes } = latest;
  if (stampOf(store, to) !== latest.stamp)
    throw new Refusal("stale", "The case changed after this preview. Look at it again.");
  remember(store, latest.learned);
  if (to.kind === "new") {
    const caseId = action.addCase({
      ...required(draft),
      name: freeName(wanted, store.cases.list("open")),
    });
    action.setPurchasesToday(caseId, draft?.purchasesToday ?? []);
    return baselineOf(caseId);
  }
  const { caseId } = to;
  if (to.kind === "purchases") throw new Refusal("invalid", "Purchases are read, not imported.");
  if (to.kind === "variant") {
    const variant = {
      parentId: to.parentId,
      name: freeName(wanted, store.variants.of(caseId)),
      notes: "",
      changes,
    };
    return { caseId, variantId: action.addVariant(caseId, variant) };
  }
  action.replaceData(caseId, store.cases.draft(openCase(store, caseId)), required(draft));
  action.setPurchasesToday(caseId, draft?.purchasesToday ?? []);
  return baselineOf(caseId);
}

import { randomUUID } from "node:crypto";
import { z } from "zod";
import { MAX_FILE_BYTES, TOO_LARGE } from "../../../src-shared/api/wire.ts";
import { name } from "../../../src-shared/changes/kind.ts";
import { required, sum } from "../../../src-shared/collections.ts";
import { MEANINGS, SHEET_KINDS } from "../../../src-shared/import/meanings.ts";
import {
  describeRemark,
  type ImportChoices,
  type ImportPreview,
} from "../../../src-shared/import/preview.ts";
import type { ImportTarget, SheetCorrection } from "../../../src-shared/import/preview.ts";
import type { Scenario } from "../../../src-shared/workspace.ts";
import { DEEPEST_VARIANT } from "../../files/case-file.ts";
import type { ImportRequest } from "../../files/import/run-import.ts";
import { IMPORT_TASK } from "../../jobs/import-task.ts";
import { Cancelled } from "../../jobs/task.ts";
import type { Action } from "../../store/action.ts";
import type { Store } from "../../store/store.ts";
import { Refusal } from "../failure.ts";
import { field, type Context, type Topic } from "../handler.ts";
import type { OpenImport } from "../imports.ts";
import { baselineOf, freeName, openCase, openLineage } from "../lookup.ts";

const mode = z.enum(["replace", "merge"]);
const target = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("new") }),
  z.object({ kind: z.literal("case"), caseId: field.id, mode }),
  z.object({ kind: z.literal("variant"), caseId: field.id, parentId: field.id.nullable(), mode }),
  z.object({ kind: z.literal("purchases"), caseId: field.id }),
]);
const correction = z.object({
  table: z.enum(SHEET_KINDS).optional(),
  headerRow: z.int().min(0).optional(),
  columns: z.record(z.string(), z.enum(MEANINGS)).optional(),
});
const choices = z.object({
  sheets: z.record(z.string(), correction),
  answers: z.record(z.string(), z.string().max(500)),
});

function memoryOf(store: Store): Record<string, SheetCorrection> {
  const kept = Object.entries(store.importCorrections.all()).flatMap(([signature, text]) => {
    const { data } = correction.safeParse(JSON.parse(text));
    return data ? [[signature, data] as const] : [];
  });
  return Object.fromEntries(kept);
}

/** Changes whenever what a preview was made against does. */
function stampOf(store: Store, to: ImportTarget): string {
  if (to.kind === "new") return "";
  const line = openLineage(store, {
    caseId: to.caseId,
    variantId: to.kind === "variant" ? to.parentId : null,
  });
  if (line.length >= DEEPEST_VARIANT)
    throw new Refusal("invalid", `Variants go at most ${DEEPEST_VARIANT} levels deep.`);
  return JSON.stringify([openCase(store, to.caseId).revision, line.map(({ changes }) => changes)]);
}

function baseOf({ store, scenarios }: Context, to: ImportTarget): ImportRequest["base"] {
  if (to.kind === "variant")
    return scenarios.cases({ caseId: to.caseId, variantId: to.parentId }).variant;
  return to.kind === "new" ? null : store.read(() => store.cases.draft(openCase(store, to.caseId)));
}

function opened({ imports }: Context, importId: string): OpenImport {
  const open = imports.get(importId);
  if (!open) throw new Refusal("missing", "That import is closed. Pick the files again.");
  return open;
}

function preview(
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

function remember(store: Store, learned: Record<string, SheetCorrection>): void {
  for (const [signature, lesson] of Object.entries(learned))
    store.importCorrections.set(signature, JSON.stringify(lesson));
}

function commit(
  store: Store,
  action: Action,
  latest: NonNullable<OpenImport["latest"]>,
  wanted: string,
): Scenario {
  const { target: to, draft, changes } = latest;
  if (stampOf(store, to) !== latest.stamp)
    throw new Refusal("stale", "The case changed after this preview. Look at it again.");
  remember(store, latest.learned);
  if (to.kind === "new")
    return baselineOf(
      action.addCase({ ...required(draft), name: freeName(wanted, store.cases.list("open")) }),
    );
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
  return baselineOf(caseId);
}

export const importHandlers: Topic<`import.${"start" | "revise" | "commit" | "discard"}`> = {
  "import.start": {
    request: z.object({ lane: field.id, files: z.array(field.file).min(1).max(1000), target }),
    async run(context, { files, ...request }) {
      if (sum(files, ({ bytes }) => bytes.length) > MAX_FILE_BYTES)
        throw new Refusal("invalid", TOO_LARGE);
      const [importId, open] = [randomUUID(), { files }];
      const made = await preview(context, open, {
        ...request,
        choices: { sheets: {}, answers: {} },
      });
      context.imports.set(importId, open);
      return { importId, ...made };
    },
  },
  "import.revise": {
    request: z.object({ lane: field.id, importId: field.id, target, choices }),
    run: async (context, { importId, ...request }) => ({
      importId,
      ...(await preview(context, opened(context, importId), request)),
    }),
  },
  "import.commit": {
    request: z.object({ importId: field.id, name: name.optional() }),
    run(context, { importId, name: given }) {
      const { latest } = opened(context, importId);
      if (!latest?.preview.ready) {
        const { faults = [], questions = [] } = latest?.preview ?? {};
        const open = [...faults, ...questions.filter(({ answer }) => answer === null)];
        throw new Refusal("invalid", "The import is not ready.", open.map(describeRemark));
      }
      const acted = context.store.act("Import", (action) =>
        commit(context.store, action, latest, given ?? latest.preview.name),
      );
      context.imports.delete(importId);
      return acted;
    },
  },
  "import.discard": {
    request: z.object({ importId: field.id }),
    run({ imports }, { importId }) {
      imports.delete(importId);
      return null;
    },
  },
};

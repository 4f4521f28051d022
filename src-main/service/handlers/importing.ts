import { randomUUID } from "node:crypto";
import { z } from "zod";
import { MAX_FILE_BYTES, TOO_LARGE } from "#shared/api/wire.ts";
import { name } from "#shared/changes/kind.ts";
import { sum } from "#shared/collections.ts";
import { describeRemark } from "#shared/import/preview.ts";
import { Refusal } from "../failure.ts";
import { field, type Context, type Topic } from "../handler.ts";
import { correction } from "../import-memory.ts";
import { commit, preview } from "../import-steps.ts";
import type { OpenImport } from "../imports.ts";

const mode = z.enum(["replace", "merge"]);
const target = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("new") }),
  z.object({ kind: z.literal("case"), caseId: field.id, mode }),
  z.object({ kind: z.literal("variant"), caseId: field.id, parentId: field.id.nullable(), mode }),
  z.object({ kind: z.literal("purchases"), caseId: field.id }),
]);
const choices = z.object({
  sheets: z.record(z.string(), correction),
  answers: z.record(z.string(), z.string().max(500)),
});

function opened({ imports }: Context, importId: string): OpenImport {
  const open = imports.get(importId);
  if (!open) throw new Refusal("missing", "That import is closed. Pick the files again.");
  return open;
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

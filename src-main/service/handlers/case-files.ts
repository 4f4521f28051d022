import { z } from "zod";
import type { Acted } from "#shared/api/api.ts";
import { listOf } from "#shared/format.ts";
import { writeCaseFile } from "#main/files/case-file.ts";
import type { Store } from "#main/store/store.ts";
import { addWholeCase, preparationOf, readExample, readWholeCase } from "../add-case.ts";
import type { WholeCase } from "../add-case.ts";
import { field, oneCase, type Topic } from "../handler.ts";
import { baselineOf, openCase } from "../lookup.ts";

function add(store: Store, label: string, whole: WholeCase): Acted {
  return store.act(label, (action) => baselineOf(addWholeCase(store, action, whole)));
}

export const caseFileHandlers: Topic<"case.addExample" | "case.open" | "case.save"> = {
  "case.addExample": {
    request: z.object({ example: z.enum(["coatings", "tender", "seasonal"]) }),
    run: ({ store }, { example }) => add(store, "Add example", readExample(example)),
  },
  "case.open": {
    request: z.object({ file: field.file }),
    run({ store, emit }, { file }) {
      const { ignored, ...whole } = readWholeCase(file);
      const acted = add(store, "Open case", whole);
      const message = `Left out of ${file.name}, as unknown: ${listOf(ignored, 5)}.`;
      if (ignored.length > 0) emit({ type: "notice", message });
      return acted;
    },
  },
  "case.save": {
    request: oneCase,
    run: ({ store }, { caseId }) =>
      store.read(() => {
        const record = openCase(store, caseId);
        return writeCaseFile(store.cases.draft(record), preparationOf(store, record));
      }),
  },
};

import { utils, write, type BookType, type WorkSheet } from "@e965/xlsx";
import { expect } from "vitest";
import type { FileContent } from "#shared/api/api.ts";
import { checkDraft } from "#shared/case/check-case.ts";
import { TABLES } from "#shared/case/tables.ts";
import type { TableName } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { describeRemark } from "#shared/import/preview.ts";
import { runImport, type ImportRequest } from "../run-import.ts";

export const textFile = (name: string, text: string) => ({
  name,
  bytes: new TextEncoder().encode(text),
});

export function workbook(
  sheets: Record<string, unknown[][] | WorkSheet>,
  bookType: BookType = "xlsx",
) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, Array.isArray(rows) ? utils.aoa_to_sheet(rows) : rows, name);
  return {
    name: `book.${bookType}`,
    bytes: new Uint8Array(write(book, { type: "array", bookType })),
  };
}

export function importing(
  given: Record<string, string> | FileContent[],
  answers: Record<string, string> = {},
  more: Partial<ImportRequest> = {},
) {
  const files = Array.isArray(given)
    ? given
    : Object.entries(given).map(([name, text]) => textFile(name, text));
  const choices = { sheets: {}, answers };
  const imported = runImport({
    files,
    target: { kind: "new" },
    base: null,
    choices,
    memory: {},
    today: "2027-01-15",
    ...more,
  });
  const { faults, questions } = imported.preview;
  const blocks = [...faults, ...questions.filter(({ answer }) => answer === null)].map(
    describeRemark,
  );
  return { ...imported, blocks };
}

/** The sound case that these files give, to import others into. */
export function baseOf(...args: Parameters<typeof importing>) {
  return required(checkDraft(required(importing(...args).draft)).case);
}

/** As in the app, where every doubt is a question. */
export const ATTENDED = { isAttended: true };

export function openQuestions({ preview }: ReturnType<typeof importing>): string[] {
  return preview.questions.filter(({ answer }) => answer === null).map(({ id }) => id);
}

/** Last year's lines, each as its supplier, item, quantity and price. */
export function purchasesOf(...args: Parameters<typeof importing>) {
  const { draft, blocks } = importing(...args);
  expect(blocks).toEqual([]);
  return draft?.purchasesToday?.map((row) =>
    [row.supplier, row.ingredient, row.quantity, row.price].join(" ").trim(),
  );
}

/** A table's rows, each as its filled cells in the table's own order. */
export function rowsOf(table: TableName, ...args: Parameters<typeof importing>) {
  const { draft, blocks } = importing(...args);
  expect(blocks).toEqual([]);
  return draft?.[table].map((row) =>
    TABLES[table].columns.flatMap(({ key }) => row[key] ?? []).join(" "),
  );
}

// A header that is a table's own, as in a workbook or a CSV file of ours, needs no vocabulary.
import { TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
import type { TableName } from "#shared/case/types.ts";
import { getOrAdd } from "#shared/collections.ts";
import { columnsFor, type Meaning, type SheetKind } from "#shared/import/meanings.ts";
import type { Block } from "../layout/block.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { wordsOf } from "../words/patterns.ts";
import { labelsOf } from "./labels.ts";

const squeezed = (text: string): string =>
  wordsOf(text.replace(/\(.*?\)/g, "")).replaceAll(" ", "");

type Named = { key: string; label: string };
const NAMES = new Map<string, string>();
const squeezedOnce = (name: string): string => getOrAdd(NAMES, name, () => squeezed(name));

/** The one whose key or label the text is. */
export function calledSo<One extends Named>(text: string, among: readonly One[]): One | undefined {
  const name = squeezed(text);
  return among.find(({ key, label }) => squeezedOnce(key) === name || squeezedOnce(label) === name);
}

export function declaredMeaning(table: SheetKind, { header }: SheetColumn): Meaning | undefined {
  return calledSo(header.text, columnsFor(table))?.key as Meaning | undefined;
}

/** The later table whose own columns these all are. Those of the first release are known by their words. */
export function declaredTable(block: Block, columns: SheetColumn[]): TableName | undefined {
  const filled = columns.filter(({ header, holds }) => header.text || holds !== "nothing");
  const [own = ""] = labelsOf(block);
  return TABLE_NAMES.find((table) => {
    const { added, label, columns: declared } = TABLES[table];
    if (!added || filled.length === 0 || filled.length > declared.length) return false;
    const keys = filled.map((column) => declaredMeaning(table, column));
    return (
      !keys.includes(undefined) &&
      declared.every(({ key, required }) => !required || keys.includes(key as Meaning)) &&
      (calledSo(own, [{ key: table, label }]) !== undefined || keys.length > 1)
    );
  });
}

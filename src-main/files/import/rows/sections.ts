import type { NameKind } from "#shared/case/types.ts";
import { filledIn, isNumeric, textOf, type GridRow } from "../grids/grid.ts";
import type { KnownNames } from "../recognise/names.ts";
import { neededNames } from "../recognise/table-needs.ts";
import type { Understood } from "../recognise/understand.ts";
import { NAME_WORDS } from "../words/column-words.ts";
import { wordsOf } from "../words/patterns.ts";
import type { Slot } from "./slot.ts";

/** Rows that hold only a name, which holds for the rows below them. */
export interface Sections {
  kind: NameKind;
  headings: Map<GridRow, string>;
}

/** A heading may as well be a category, so one must be labelled, or be a name from another sheet. */
export function sectionsOf(
  { id, grid, table, body }: Understood,
  slot: Slot,
  known: KnownNames,
): Sections | undefined {
  const kind = table === "demand" ? "plant" : table === "recipes" ? "product" : "supplier";
  if (
    grid.literal ||
    (!neededNames(table ?? "ignore").some((name) => name === kind) && table !== "demand")
  )
    return undefined;
  if (slot.columns[kind] ?? slot.names[kind]) return undefined;
  const isHeading = (row: GridRow, index: number): boolean =>
    filledIn(row).length === 1 &&
    !row.cells.some(isNumeric) &&
    body[index + 1]?.cells.some(isNumeric) === true;
  if (!body[0] || !isHeading(body[0], 0)) return undefined;
  const headings = new Map<GridRow, string>();
  let isLabelled = false;
  for (const row of body.filter(isHeading)) {
    const text = textOf(filledIn(row)[0]);
    const [, label = "", name = text] = /^([^:]*): *(.+)/.exec(text) ?? [];
    const hasLabel = NAME_WORDS[kind].test(wordsOf(label));
    isLabelled ||= hasLabel;
    headings.set(row, hasLabel ? name : text);
  }
  const isKnown = known.count(kind, [...headings.values()], id) > 0;
  return isLabelled || isKnown ? { kind, headings } : undefined;
}

import { NAME_KINDS } from "#shared/case/tables.ts";
import type { NameKind } from "#shared/case/types.ts";
import type { SheetKind } from "#shared/import/meanings.ts";
import { textOf } from "../grids/grid.ts";
import type { Block } from "../layout/block.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { tierIn } from "../words/header.ts";
import type { KnownNames } from "./names.ts";
import { Placement } from "./placement.ts";
import { recogniseValues } from "./recognise-values.ts";
import { MAIN_VALUE } from "./table-needs.ts";

function holdsKnown(placement: Placement, kind: NameKind, { sample }: SheetColumn): boolean {
  return placement.knows(kind, sample.map(textOf));
}

/** Of a code and a description, the one that other sheets use is the name. */
function keepOneColumn(placement: Placement, kind: NameKind): void {
  const columns = placement.having(kind);
  const value = MAIN_VALUE[placement.table];
  // "Supplier 1, Price 1, Supplier 2, Price 2" needs them all.
  const isNumbered = columns.every(({ header }) => /\b\d+$/.test(header.words));
  if (isNumbered && value && columns.length === placement.having(value).length) return;
  const rank = (column: SheetColumn): number =>
    (holdsKnown(placement, kind, column) ? 0 : 8) +
    (column.holds === "nothing" ? 16 : 0) +
    (column.header.loose ? 4 : 0) +
    (/desc|name|bezeich|design/.test(column.header.words) ? 1 : 0);
  const ranked = columns.sort((a, b) => rank(a) - rank(b));
  placement.place(ranked.slice(1), "ignore");
}

function guessThreshold(placement: Placement): void {
  const numbers = placement.unplaced("numbers", "ranges");
  if (
    placement.lacks("from") &&
    placement.lacks("upTo") &&
    !numbers.some(({ header }) => tierIn(header)) &&
    numbers.length + placement.having("rate").length > 1
  )
    placement.guess(
      numbers.find(({ hasPercent }) => !hasPercent),
      "from",
    );
}

/** Gives each column its meaning in `table`: by its header, then by its contents. */
export function recogniseColumns(
  block: Block,
  table: SheetKind,
  columns: SheetColumn[],
  known: KnownNames,
): Pick<Placement, "meanings" | "guessed"> {
  const placement = new Placement(block, table, columns, known);
  for (const kind of NAME_KINDS) keepOneColumn(placement, kind);
  for (const kind of NAME_KINDS)
    if (placement.allows(kind) && placement.lacks(kind))
      placement.guess(
        placement.unplaced("text").find((column) => holdsKnown(placement, kind, column)),
        kind,
      );
  if (table === "discounts") guessThreshold(placement);
  const value = MAIN_VALUE[table];
  if (value) recogniseValues(placement, value);
  return placement;
}

import { quoted } from "#shared/case/check-cells.ts";
import { NAME_KINDS } from "#shared/case/tables.ts";
import { distinct, keyOf, required } from "#shared/collections.ts";
import { listOf } from "#shared/format.ts";
import { cellPlace } from "../grids/grid.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { MAIN_VALUE } from "../recognise/table-needs.ts";
import type { Understood } from "../recognise/understand.ts";
import { ESTIMATE } from "../words/column-words.ts";
import type { Session } from "./reading.ts";
import type { Slot } from "./slot.ts";

export function nameOf({ header, letter, above, concept }: SheetColumn): string {
  const name = header.text ? quoted(header.text) : `column ${letter}`;
  return concept === "estimate" && above && ESTIMATE.test(above.words)
    ? `${name} under ${quoted(above.text)}`
    : name;
}

/** Says which headers were taken for names that no other sheet has, and stops at broken or doubled ones. */
export function reportHeaders(
  { id, grid, header, table }: Understood,
  slots: Slot[],
  { findings, known }: Session,
): void {
  for (const kind of NAME_KINDS) {
    const names = distinct(slots.map((slot) => slot.names[kind]));
    const fresh = names.filter((name) => known.count(kind, [name], id) === 0).map(quoted);
    if (fresh.length > 0)
      findings.note(
        grid.place,
        `Each of these headers was read as ${kind === "ingredient" ? "an" : "a"} ${kind}: ${listOf(fresh, 12)}.`,
      );
  }
  const seen = new Set<string>();
  for (const { columns, names } of slots) {
    const column = columns[MAIN_VALUE[required(table)] ?? "ignore"];
    if (!header || !column) continue;
    const [cell, place] = [
      header.cells[column.index],
      cellPlace(grid, header.number, column.index),
    ];
    const key = keyOf(column.header.text, ...Object.values(names));
    if (typeof cell === "object" && "fault" in cell) findings.fault(place, cell.fault);
    else if (seen.has(key) && table === "demand")
      findings.ask({
        id: `same-header:${id}`,
        place,
        message: `Two columns are headed ${nameOf(column)}. Correct the columns, or confirm:`,
        options: [["add", "Add them up"]],
      });
    seen.add(key);
  }
}

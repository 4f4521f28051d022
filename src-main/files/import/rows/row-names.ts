import { NAME_KINDS } from "#shared/case/tables.ts";
import type { NameKind } from "#shared/case/types.ts";
import { cellPlace, isNumeric, textOf, type GridRow } from "../grids/grid.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { nameKey } from "../recognise/names.ts";
import type { Understood } from "../recognise/understand.ts";
import { TAX, TOTAL, TOTAL_OF } from "../words/cell-words.ts";
import { without, wordsOf } from "../words/patterns.ts";
import { isOnlyMarks } from "../words/text-marks.ts";
import type { Session } from "./reading.ts";
import type { Slot } from "./slot.ts";

export type Names = Partial<Record<NameKind, string>>;

/** Reads each row's names, and fills in those that were left blank to mean "as above". */
export class RowNames {
  readonly #columns: [NameKind, SheetColumn][];
  readonly #repeats: Set<NameKind>;
  readonly #isLiteral: boolean;
  #above: Names = {};

  constructor(sheet: Understood, slot: Slot, session: Session) {
    this.#isLiteral = sheet.grid.literal === true;
    this.#columns = NAME_KINDS.flatMap((kind) => {
      const column = slot.columns[kind];
      return column ? [[kind, column] as [NameKind, SheetColumn]] : [];
    }).sort(([, a], [, b]) => a.index - b.index);
    const isTiered = Boolean(slot.columns.from ?? slot.columns.upTo);
    const groups =
      sheet.grid.literal || sheet.table === "rules" || sheet.table === "stock"
        ? []
        : this.#columns.slice(0, isTiered ? undefined : -1);
    const repeats = groups.filter(
      ([kind, column]) => kind !== "plant" || this.#plantRepeats(sheet, column, session),
    );
    this.#repeats = new Set(repeats.map(([kind]) => kind));
  }

  /** A blank plant has a meaning of its own, so it is a repeat only where the sheet looks that way. */
  #plantRepeats(
    { id, grid, body, table }: Understood,
    { index }: SheetColumn,
    { findings }: Session,
  ): boolean {
    const left = this.#columns.filter(([, column]) => column.index < index);
    const named = new Set<string>();
    let [above, blank, isFollowed] = ["", undefined as GridRow | undefined, false];
    for (const row of body) {
      const plant = textOf(row.cells[index]);
      if (row.cells.some((cell) => typeof cell === "string" && TOTAL.test(cell.toLowerCase())))
        continue;
      if (left.some(([, column]) => row.cells[column.index] !== undefined)) above = plant;
      else if (plant && left.length === 0 && named.has(nameKey(plant))) return false;
      else if (plant) [above, isFollowed] = [plant, blank !== undefined];
      else if (
        above &&
        row.cells.some(isNumeric) &&
        this.#columns.some(
          ([, column]) =>
            row.cells[column.index] !== undefined || left.length > 0 || table === "discounts",
        )
      )
        blank ??= row;
      named.add(nameKey(plant));
    }
    if (!blank) return false;
    const answer = findings.ask({
      id: `blank-plant:${id}`,
      place: cellPlace(grid, blank.number, index),
      message: "What does a blank plant mean here?",
      options: [
        ["above", "The plant above"],
        ["none", table === "demand" ? "Whichever plant is cheapest" : "All plants"],
      ],
      assume: isFollowed || left.length > 0 ? "above" : undefined,
    });
    return answer !== "none";
  }

  /** Whether a name's cell says "Total", and no other name stands to its right. */
  isTotal({ cells }: GridRow): boolean {
    const last = this.#columns.findLast(([, { index }]) => cells[index] !== undefined)?.[1].index;
    const cell = last === undefined ? cells.find((each) => each !== undefined) : cells[last];
    if (last === undefined && TAX.test(wordsOf(textOf(cell)))) return true;
    if (typeof cell !== "string" || !/tota|sum|somme|gesamt/i.test(cell)) return false;
    const words = wordsOf(cell);
    const isLastName = last !== undefined && last === this.#columns.at(-1)?.[1].index;
    // "Total Care" may be a product, but not where the product's own cell is blank.
    const rest = without(words, TOTAL_OF);
    const isOfGroup = Object.values(this.#above).some((name) => wordsOf(name ?? "") === rest);
    return (
      TOTAL.test(words) &&
      (!isLastName || !words.includes(" ") || !rest || isOnlyMarks(rest) || isOfGroup)
    );
  }

  hasAny({ cells }: GridRow): boolean {
    return this.#columns.some(([, { index }]) => cells[index] !== undefined);
  }

  read({ cells }: GridRow): Names {
    const names: Names = {};
    let isSameGroup = true;
    for (const [kind, { index }] of this.#columns) {
      const own = textOf(cells[index]);
      const isDitto = !this.#isLiteral && /^(["”〃]|''|ditto|idem)$/.test(own);
      if (own && !isDitto) {
        names[kind] = own;
        isSameGroup &&=
          own === this.#above[kind] && kind !== "plant" && !this.#repeats.has("plant");
      } else if (isDitto || (isSameGroup && this.#repeats.has(kind)))
        names[kind] = this.#above[kind];
    }
    return (this.#above = names);
  }
}

import { NAME_KINDS } from "../../../src-shared/case/tables.ts";
import type { NameKind } from "../../../src-shared/case/types.ts";
import { required } from "../../../src-shared/collections.ts";
import { isNumeric } from "./blocks.ts";
import type { SheetColumn } from "./columns.ts";
import { cellPlace, rowText, textOf, type GridRow } from "./grid.ts";
import { nameKey } from "./names.ts";
import type { Session } from "./reading.ts";
import { neededNames } from "./recognise-columns.ts";
import { fileStem } from "./recognise-table.ts";
import type { Slot } from "./slots.ts";
import type { Understood } from "./understand.ts";
import {
  FILE_FILLERS,
  NAME_FILLERS,
  NAME_WORDS,
  SHEET_WORDS,
  TOTAL,
  wordsOf,
} from "./vocabulary.ts";

export type Names = Partial<Record<NameKind, string>>;

/** "Alder" in "Alder price list 2027". */
function nameIn(label: string): string {
  const isPlain = (word: string): boolean =>
    !word ||
    FILE_FILLERS.test(word.replace(/ \d+$/, "")) ||
    SHEET_WORDS.some(([, pattern]) => pattern.test(word));
  return label
    .split(/[\s_]+|(?<=\p{L})-(?=\p{Ll}|\d)/u)
    .filter((part) => !isPlain(wordsOf(part)))
    .join(" ");
}

/** "Supplier: Alder" above the header. */
function labelled({ titles }: Understood, kind: NameKind): string | undefined {
  for (const title of titles.toReversed()) {
    const [label = "", name] = rowText(title).split(/ ?: ?(?:\| )?| \| /);
    const rest = wordsOf(label).replace(NAME_WORDS[kind], "").replace(NAME_FILLERS, "");
    if (name && NAME_WORDS[kind].test(wordsOf(label)) && !rest.trim()) return name;
  }
  return undefined;
}

/** The names that hold for a whole sheet, because it has no column for them. `null` while one is open. */
export function sheetNames(
  sheet: Understood,
  slot: Slot,
  { findings, known, sheets }: Session,
): Names | null {
  const table = required(sheet.table);
  const { place } = sheet.grid;
  const names: Names = {};
  const lacks = (kind: NameKind): boolean => !slot.columns[kind] && !slot.names[kind];
  const labels = [
    place.sheet ?? "",
    fileStem(place.file),
    ...sheet.titles.slice(0, 6).map(rowText),
  ];
  const isOneOfSeveral =
    table === "demand" &&
    sheets.some(
      (other) => other !== sheet && other.table === table && !other.meanings.includes("plant"),
    );
  const hasPlant =
    table !== "recipes" && table !== "suppliers" && (isOneOfSeveral || labelled(sheet, "plant"));
  for (const kind of [...neededNames(table), ...(hasPlant ? (["plant"] as const) : [])].filter(
    lacks,
  )) {
    const candidates = known.all(kind).slice(0, 1000);
    const mentioned = labels
      .map((label) => ` ${wordsOf(label)} `)
      .flatMap((words) => {
        const found = candidates.filter((name) => words.includes(` ${wordsOf(name)} `));
        return found.length === 1 ? found : [];
      });
    const fromLabel =
      kind === "ingredient" ? undefined : labels.slice(0, 2).map(nameIn).find(Boolean);
    const answer = findings.ask({
      id: `${kind}:${sheet.id}`,
      place,
      input: "text",
      message: `No column names the ${kind}. Which ${kind} is this for?`,
      options: candidates.slice(0, 100).map((name) => [name, name]),
      assume: labelled(sheet, kind) ?? mentioned[0] ?? fromLabel,
    });
    if (answer === null) return null;
    names[kind] = answer;
  }
  return names;
}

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
      sheet.grid.literal || sheet.table === "rules"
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
    if (typeof cell !== "string" || !/tota|sum|somme|gesamt/i.test(cell)) return false;
    const words = wordsOf(cell);
    const isLastName = last !== undefined && last === this.#columns.at(-1)?.[1].index;
    // "Total Care" may be a product, but not where the product's own cell is blank.
    return (
      TOTAL.test(words) &&
      (!isLastName || /^(grand |sub )?\w+( (demand|quantity|volume|\d+))?$/.test(words))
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

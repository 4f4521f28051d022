import { NAME_KINDS } from "#shared/case/tables.ts";
import { distinct } from "#shared/collections.ts";
import type { Meaning } from "#shared/import/meanings.ts";
import { isNumeric } from "../grids/grid.ts";
import type { SheetColumn } from "../layout/columns.ts";
import type { KnownNames } from "../recognise/names.ts";
import { ACROSS } from "../recognise/table-needs.ts";
import type { Understood } from "../recognise/understand.ts";
import { BID_SUMMARY, OPEN_BOUND } from "../words/column-words.ts";
import { labelIn, tierIn } from "../words/header.ts";
import { isYear, PERIOD } from "../words/periods.ts";
import { marksIn } from "../words/text-marks.ts";
import type { Slot } from "./slot.ts";

/** Under a plant stand its products, under a product its recipes, and under a supplier its plants. */
const BELOW = { plant: "product", product: "recipe", supplier: "plant" } as const;

/** A bare number is the side of a tier that the label above it says. */
function tierOf({ header, above }: SheetColumn): string {
  const tier = tierIn(header);
  if (!tier) return header.concept === "price" ? "0" : labelIn(header);
  if (!above || !isNumeric(tier)) return tier;
  const isOpen = OPEN_BOUND.test(above.words);
  if (above.concept === "upTo") return `${isOpen ? "under" : "up to"} ${tier}`;
  return above.concept === "from" && isOpen ? `over ${tier}` : tier;
}

function slotOf(meaning: Meaning, column: SheetColumn, value: Meaning): Slot {
  const label = labelIn(column.header);
  // A name such as "MT Resins" says nothing of units.
  const marks = marksIn(`${column.above?.text ?? ""} ${column.header.text.replace(label, "")}`);
  const columns = { [value]: { ...column, header: { ...column.header, ...marks } } };
  if (meaning === "acrossTier") return { columns, names: {}, tier: tierOf(column) };
  if (meaning === "acrossPeriod") return { columns, names: {}, period: label };
  const kind = NAME_KINDS.find((each) => ACROSS[each] === meaning);
  return { columns, names: kind ? { [kind]: label } : {} };
}

function nameAbove({ above }: SheetColumn): string | undefined {
  if (!above || (above.concept && !above.loose)) return undefined;
  const label = labelIn(above);
  const isName = !isYear(label) && !PERIOD.test(above.words) && !BID_SUMMARY.test(above.words);
  return (isName && label) || undefined;
}

/** A second row of headers: suppliers over plants or tiers, plants over months, products over recipes. */
function withNamesAbove(
  { id, table, meanings }: Understood,
  columns: SheetColumn[],
  slots: Slot[],
  known: KnownNames,
): Slot[] {
  const seller = meanings.includes("supplier") ? "plant" : "supplier";
  const kind = table === "demand" ? "plant" : table === "recipes" ? "product" : seller;
  const uppers = columns.map(nameAbove);
  const names = distinct(uppers);
  if (meanings.includes(kind) || names.length < 2 || uppers.includes(undefined)) return slots;
  const isBorneOut =
    distinct(columns.map(({ header }) => header.text)).length < columns.length ||
    known.count(kind, names, id) > 0 ||
    (kind === "supplier" && meanings.includes("acrossTier") && names.length * 2 <= columns.length);
  const isTaken = meanings.includes(ACROSS[kind]) && meanings.includes(BELOW[kind]);
  if (!isBorneOut || isTaken) return slots;
  return slots.map((slot, position) => {
    const lower = slot.names[kind];
    return {
      ...slot,
      names: { ...slot.names, ...(lower && { [BELOW[kind]]: lower }), [kind]: uppers[position] },
    };
  });
}

/** One slot for each column whose header is a name, a tier or a period. */
export function matrixSlots(sheet: Understood, value: Meaning, known: KnownNames): Slot[] {
  const meaningOf = ({ index }: SheetColumn): Meaning => sheet.meanings[index] ?? "ignore";
  const columns = sheet.columns.filter((column) => meaningOf(column).startsWith("across"));
  const slots = columns.map((column) => slotOf(meaningOf(column), column, value));
  return withNamesAbove(sheet, columns, slots, known);
}

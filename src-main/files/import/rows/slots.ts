import { NAME_KINDS } from "#shared/case/tables.ts";
import { distinct, groupBy, required } from "#shared/collections.ts";
import { MEANING_LABELS, type Meaning } from "#shared/import/meanings.ts";
import type { Layout } from "#shared/import/preview.ts";
import type { Findings } from "../findings.ts";
import { cellPlace, textOf } from "../grids/grid.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { ACROSS, MAIN_VALUE, neededNames } from "../recognise/table-needs.ts";
import type { Understood } from "../recognise/understand.ts";
import { labelIn, tierIn } from "../words/header.ts";
import { isYear } from "../words/periods.ts";
import { matrixSlots } from "./matrix-slots.ts";
import type { Session } from "./reading.ts";
import type { Slot } from "./slot.ts";

type Columns = Map<Meaning, SheetColumn[]>;

/** Two header rows: names above, and the same columns under each. */
function spannedSlots(
  { table }: Understood,
  byMeaning: Columns,
  values: SheetColumn[],
): Slot[] | undefined {
  const spans = values.map(({ above }) => above);
  const kind = neededNames(required(table)).find((each) => !byMeaning.has(each)) ?? "plant";
  if (
    new Set(spans).size < values.length ||
    spans.some((span) => !span || span.concept === "tier" || isYear(span.text))
  )
    return undefined;
  if (byMeaning.has(kind)) return undefined;
  return spans.map((span) => {
    const own = [...byMeaning].flatMap(([meaning, columns]) => {
      const column = meaning in ACROSS ? undefined : columns.find(({ above }) => above === span);
      // "Birch (USD)" gives the currency of the figures under it.
      const currency =
        column && values.includes(column) && !column.header.currency && span?.currency;
      return column
        ? [
            [
              meaning,
              currency ? { ...column, header: { ...column.header, currency } } : column,
            ] as const,
          ]
        : [];
    });
    const tier = tierIn(required(span));
    return {
      columns: Object.fromEntries(own),
      names: tier ? {} : { [kind]: labelIn(required(span)) },
      tier,
    };
  });
}

/** "Qty 1, Price 1, Qty 2, Price 2". The first price may lack its From, and the last its Up to. */
function pairedSlots(
  byMeaning: Columns,
  value: Meaning,
  values: SheetColumn[],
): Slot[] | undefined {
  const [from = [], upTo = []] = [byMeaning.get("from"), byMeaning.get("upTo")];
  const beside = NAME_KINDS.find((kind) => byMeaning.get(kind)?.length === values.length);
  if (beside) return values.map((column) => ({ columns: { [value]: column }, names: {}, beside }));
  const fits = ({ length }: SheetColumn[]): boolean =>
    length === values.length || length === values.length - 1;
  const isNumbered = values.some(({ header }) =>
    /\b[12]$|^(?:break|tier) price/.test(header.words),
  );
  if ((!fits(from) && !fits(upTo)) || (from.length < 2 && upTo.length < 2 && !isNumbered))
    return undefined;
  return values.map((column, position) => ({
    columns: {
      [value]: column,
      from: from[position - (values.length - from.length)],
      upTo: upTo[position],
    },
    names: {},
  }));
}

/** `undefined` while it is open which of several columns to use. */
export function slotsOf(
  sheet: Understood,
  { findings, known }: Session,
): { layout: Layout; slots?: Slot[] } {
  const byMeaning: Columns = groupBy(
    sheet.columns,
    ({ index }) => sheet.meanings[index] ?? "ignore",
  );
  byMeaning.delete("ignore");
  const value = MAIN_VALUE[required(sheet.table)] ?? "ignore";
  const values = byMeaning.get(value) ?? [];
  const across = matrixSlots(sheet, value, known);
  const spanned = values.length > 1 ? spannedSlots(sheet, byMeaning, values) : undefined;
  const paired = values.length > 1 && !spanned ? pairedSlots(byMeaning, value, values) : undefined;
  const layout = across.length > 0 || spanned ? "matrix" : paired ? "pairs" : "list";
  const slots: Slot[] =
    across.length > 0 ? across : (spanned ?? paired ?? [{ columns: {}, names: {} }]);

  const shared: Slot["columns"] = {};
  for (const [meaning, columns] of byMeaning) {
    if (meaning.startsWith("across")) continue;
    const isSpannedByAll =
      spanned && columns.length === 1 && required(columns[0]).index < required(values[0]).index;
    if (!isSpannedByAll && slots.some((slot) => slot.columns[meaning])) continue;
    if (columns.length > 1 && columns.length === slots.length)
      slots.forEach((slot, position) => (slot.columns[meaning] = columns[position]));
    else if (!(shared[meaning] = chooseColumn(sheet, meaning, columns, findings)))
      return { layout };
  }
  return {
    layout,
    slots: slots.map((slot) => ({ ...slot, columns: { ...shared, ...slot.columns } })),
  };
}

function chooseColumn(
  sheet: Understood,
  meaning: Meaning,
  all: SheetColumn[],
  findings: Findings,
): SheetColumn | undefined {
  const filled = all.filter(({ holds }) => holds !== "nothing");
  const corrected = all.filter(({ letter }) => sheet.corrected.has(letter));
  const columns = corrected.length > 0 ? corrected : filled;
  const textsOf = ({ sample }: SheetColumn): string => sample.map(textOf).join();
  const isLabel = ["category", "description", "validFrom"].includes(meaning);
  if (
    isLabel ||
    (["unit", "currency"].includes(meaning) && distinct(columns.map(textsOf)).length === 1)
  )
    return columns[0] ?? all[0];
  if (columns.length < 2) return columns[0] ?? all[0];
  const letter = findings.ask({
    id: `column:${sheet.id}:${meaning}`,
    place: cellPlace(sheet.grid, sheet.header?.number ?? 1, required(columns[1]).index),
    message: `Several columns could be "${MEANING_LABELS[meaning]}". Which one counts?`,
    options: columns.map(({ letter, header }) => [letter, header.text || `Column ${letter}`]),
  });
  return columns.find((column) => column.letter === letter);
}

import { getOrAdd } from "#shared/collections.ts";
import { unitOf } from "#shared/import/marks.ts";
import { textOf } from "../grids/grid.ts";
import { nameKey } from "../recognise/names.ts";
import { MAIN_VALUE } from "../recognise/table-needs.ts";
import type { Understood } from "../recognise/understand.ts";
import { sheetMarks } from "./sheet-marks.ts";

/** Whether the items that have a unit have no other: `stated` if every row of theirs says so, else `implied`. */
export type OwnUnits = (unit: string) => "stated" | "implied" | undefined;

/** Each item's units, with "" for a row that names none. */
function unitsByItem(sheets: Understood[]): Map<string, Set<string>> {
  const units = new Map<string, Set<string>>();
  for (const sheet of sheets) {
    const { table, columns, meanings, body } = sheet;
    const value = MAIN_VALUE[table ?? "ignore"];
    const item = meanings.indexOf(table === "demand" ? "product" : "ingredient");
    if (!value || item < 0) continue;
    const usual = columns[meanings.indexOf(value)]?.header.unit ?? sheetMarks(sheet, {}).unit ?? "";
    for (const { cells } of body) {
      const written = textOf(cells[meanings.indexOf("unit")]);
      getOrAdd(units, nameKey(textOf(cells[item])), () => new Set()).add(
        unitOf(written) ?? (written || usual),
      );
    }
  }
  units.delete("");
  return units;
}

export function ownUnitsIn(sheets: Understood[]): OwnUnits {
  let items: Set<string>[] | undefined;
  const hasTiers = sheets.some(({ table }) => table === "discounts" || table === "recipes");
  return (unit) => {
    const own = (items ??= [...unitsByItem(sheets).values()]).filter((units) => units.has(unit));
    if (own.length === 0 || own.some((units) => units.size > (units.has("") ? 2 : 1)))
      return undefined;
    return hasTiers || own.some((units) => units.has("")) ? "implied" : "stated";
  };
}

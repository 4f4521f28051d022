import { QUOTE_TABLES, SHEET_KINDS, sheetKindLabel } from "#shared/import/meanings.ts";
import type { ImportTarget } from "#shared/import/preview.ts";
import type { Findings } from "../findings.ts";
import { rowText } from "../grids/grid.ts";
import type { Understood } from "../recognise/understand.ts";
import type { Entry } from "./reading.ts";

/** The table that a sheet's rows go to, or nothing, with the reason told. */
export function tableFor(
  { id, grid, table, header, body }: Understood,
  { kind }: ImportTarget,
  findings: Findings,
): Entry["table"] | undefined {
  const fits = (each: string): boolean =>
    kind === "variant" ? QUOTE_TABLES.includes(each) : each === "purchases" || kind !== "purchases";
  if (table === null)
    findings.ask({
      id: `table:${id}`,
      place: grid.place,
      message: `It is not clear which table this is${header ? ` (${rowText(header)})` : ""}. What does it hold?`,
      options: SHEET_KINDS.filter((each) => each === "ignore" || fits(each)).map((each) => [
        each,
        sheetKindLabel(each),
      ]),
    });
  else if (table === "ignore") {
    if (!grid.literal && body.length > 0)
      findings.note(
        grid.place,
        grid.hidden ? "This sheet is hidden, and was not imported." : "This was not imported.",
      );
  } else if (table !== "settings") {
    if (fits(table)) return table;
    if (body.length > 0)
      findings.note(
        grid.place,
        `${sheetKindLabel(table)} is no part of this kind of import, and was left out.`,
      );
  }
  return undefined;
}

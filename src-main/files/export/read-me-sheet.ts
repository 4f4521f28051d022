import { TABLES, type Column } from "#shared/case/tables.ts";
import { cellOf, paragraph, section, STYLES, type Sheet, type SheetCell } from "./sheet.ts";

const WIDTHS = [20, 11, 100];
const HOW_TO = [
  "Each sheet is one table, with its headers in row 1. Only Demand and Offers need rows.",
  "Use one currency and one unit throughout, and name them in Settings. Import the workbook into Counteroffer when it is ready. This sheet is not read.",
];
const SETTINGS_HELP =
  "Overbuy is TRUE if the plan may buy more than is used, to reach a tier. Surplus cost is what each unused unit costs on top.";

function columnRow({ label, required, help, choices, type }: Column): SheetCell[] {
  const values = type === "flag" ? " TRUE or FALSE." : choices && ` One of: ${choices.join(", ")}.`;
  const need = { ...cellOf(required ? "needed" : "optional"), ...STYLES.quiet };
  const text = paragraph(help + (values ?? ""), WIDTHS.slice(2));
  return [cellOf(label), need, ...text].map((cell) => ({ ...cell, alignVertical: "top" }));
}

export function readMeSheet(title: string, remarks: string[]): Sheet {
  const rows = [
    paragraph(title, WIDTHS, STYLES.title),
    ...[...remarks, ...HOW_TO].map((text) => paragraph(text, WIDTHS)),
    ...section("Settings", [SETTINGS_HELP], WIDTHS),
    ...Object.values(TABLES).flatMap(({ label, help, columns }) => [
      ...section(label, [help], WIDTHS),
      ...columns.map(columnRow),
    ]),
  ];
  return { name: "Read me", rows, widths: WIDTHS };
}

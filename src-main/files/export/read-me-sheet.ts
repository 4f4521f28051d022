import { TABLES, type Column } from "#shared/case/tables.ts";
import { flag, name, needed, number } from "#shared/columns/column.ts";
import { TODAY_NAME } from "#shared/comparison/today.ts";
import { cellOf, paragraph, section, STYLES, type Sheet, type SheetCell } from "./sheet.ts";

const WIDTHS = [20, 11, 100];
const HOW_TO = [
  "Each sheet is one table, with its headers in row 1. Only Demand and Offers need rows. To use a table or column that is listed below and is not there, add it under that name.",
  "Name your currency and unit in Settings. A supplier's figures are in its own currency if Supplier terms gives it one. Import the workbook into Counteroffer when it is ready. This sheet is not read.",
];
const SETTINGS_HELP =
  "Overbuy is TRUE if the plan may buy more than is used, to reach a tier. Surplus cost is what each unused unit costs on top. Cost of capital, a year, gives paying later its value. With a Margin on tiers, a tier counts only that far above its threshold.";
const TODAY_HELP =
  "Last year's purchases. With prices, each plan's saving is measured against them.";

export const TODAY_COLUMNS: Column[] = [
  name("plant", "May be empty in a one-plant case."),
  needed(name("supplier", "Who sold it. It need not have an offer now.")),
  needed(name("ingredient", "What was bought.")),
  needed(number("quantity", "Quantity", "quantity", "For the whole year.")),
  number("price", "Price", "price", "Net and delivered, in your own currency."),
  flag("spot", "Spot", "Bought on the spot market."),
];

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
    ...section(TODAY_NAME, [TODAY_HELP], WIDTHS),
    ...TODAY_COLUMNS.map(columnRow),
  ];
  return { name: "Read me", rows, widths: WIDTHS };
}

import type { FileContent } from "#shared/api/api.ts";
import { describeRule } from "#shared/case/rule-sentence.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { bridgeSheet } from "./bridge-sheet.ts";
import { lastYearLines, lastYearOf, lastYearSheets } from "./last-year-sheets.ts";
import { formatFor } from "./number-formats.ts";
import { planSheets } from "./plan-sheets.ts";
import { cautionsOf, changeSentences, planOf, statusOf, VOLUME_NOTE, type Side } from "./report.ts";
import { formatted } from "./result-table.ts";
import { cellOf, paragraph, section, STYLES, tableRows, type SheetCell } from "./sheet.ts";
import { costRows, header } from "./summary-lines.ts";
import { writeWorkbook } from "./write-workbook.ts";

const WIDTHS = [36, 24, 14, 24, 24];
const MOST_RULES_SHOWN = 50;

function figures(side: Side, plan: PricedPlan, format: Formatter): SheetCell[][] {
  const suppliers = plan.suppliers
    .filter(({ quantity }) => quantity > 0)
    .sort((a, b) => b.volume - a.volume);
  const rules = plan.binding.map(({ rule }) => `• ${describeRule(rule, format)}.`);
  const unshown = rules.splice(MOST_RULES_SHOWN).length;
  if (unshown > 0) rules.push(`…and ${unshown} more.`);
  return [
    ...header("What makes up the cost", ["Amount"]),
    ...costRows([plan], formatFor("money", side.terms, [plan.cost, plan.parts.discount])),
    [],
    ...tableRows(
      formatted(side.terms, suppliers, [
        ["Supplier", "text", (row) => row.supplier],
        ["Volume", "money", (row) => row.volume, "total"],
        ["Share", "percent", (row) => row.share, "total"],
        ["Discount", "money", (row) => row.discount, "total"],
        ["Cost", "money", (row) => row.cost, "total"],
      ]),
      suppliers,
    ),
    paragraph(VOLUME_NOTE, WIDTHS, STYLES.quiet),
    ...section("Limits that the plan sits on", rules, WIDTHS),
  ];
}

export function planWorkbook(side: Side, locale?: string): Promise<FileContent> {
  const { terms } = side;
  const format = formatterFor(terms, locale);
  const plan = planOf(side);
  const year = lastYearOf(side);
  const headline = (label: string, cell: SheetCell): SheetCell[] => [
    { ...cellOf(label), ...STYLES.strong },
    { ...cell, ...STYLES.strong, align: "right" },
  ];
  const rows = [
    paragraph(terms.name, WIDTHS, STYLES.title),
    paragraph(`Purchasing plan: ${side.name}`, WIDTHS, STYLES.quiet),
    [],
    ...(year ? [...lastYearLines([year], terms, WIDTHS), []] : []),
    ...(plan
      ? [
          headline("Total cost", cellOf(plan.cost, formatFor("money", terms, [plan.cost]))),
          headline("Plan", cellOf(statusOf(side))),
        ]
      : []),
    ...cautionsOf(side, format).map((text) => paragraph(text, WIDTHS, STYLES.caution)),
    ...section("Changes from the baseline", changeSentences(side, format), WIDTHS),
    ...(plan ? figures(side, plan, format) : []),
  ];
  return writeWorkbook(`${side.name} plan - ${terms.name}`, [
    { name: "Summary", rows, widths: WIDTHS },
    ...bridgeSheet(terms, year ? [{ name: side.name, bridge: year }] : []),
    ...(year ? lastYearSheets(year, terms) : []),
    ...(plan ? planSheets(terms, plan) : []),
  ]);
}

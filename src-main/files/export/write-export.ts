import type { FileContent } from "#shared/api/api.ts";
import type { DraftCase } from "#shared/case/types.ts";
import type { ExportTable } from "#shared/export/table.ts";
import type { Units } from "#shared/format.ts";
import { caseWorkbook } from "./case-workbook.ts";
import { comparisonWorkbook } from "./comparison-workbook.ts";
import { planWorkbook } from "./plan-workbook.ts";
import type { Side } from "./report.ts";
import { tableWorkbook } from "./result-table.ts";
import { templateWorkbook } from "./template.ts";
import { TooManyRows } from "./write-workbook.ts";

/** A workbook to write, as plain data that can go to a worker. */
export type ExportOrder =
  | { kind: "template" }
  | { kind: "case"; data: DraftCase; remarks?: string[] }
  | { kind: "plan"; side: Side; locale?: string }
  | { kind: "comparison"; sides: Side[]; reference: number; locale?: string }
  | { kind: "table"; title: string; units: Units; table: ExportTable };

export type Exported = { file: FileContent } | { fault: string };

function write(order: ExportOrder): Promise<FileContent> {
  switch (order.kind) {
    case "template":
      return templateWorkbook();
    case "case":
      return caseWorkbook(order.data, order.remarks);
    case "plan":
      return planWorkbook(order.side, order.locale);
    case "comparison":
      return comparisonWorkbook(order.sides, order.reference, order.locale);
    case "table":
      return tableWorkbook(order.title, order.units, order.table);
  }
}

export async function writeExport(order: ExportOrder): Promise<Exported> {
  try {
    return { file: await write(order) };
  } catch (error) {
    if (error instanceof TooManyRows) return { fault: error.message };
    throw error;
  }
}

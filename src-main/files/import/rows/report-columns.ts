// The first release had these here.
import type { Findings } from "../findings.ts";
import type { Understood } from "../recognise/understand.ts";
import { accountForColumns } from "./account-columns.ts";
import type { Entry } from "./reading.ts";

export { reportHeaders } from "./report-headers.ts";

export function reportColumns(sheet: Understood, table: Entry["table"], findings: Findings): void {
  accountForColumns(sheet, table, { findings, isByPeriod: false });
}

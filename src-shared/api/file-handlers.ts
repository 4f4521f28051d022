import type { ImportChoices, ImportPreview } from "../import/preview.ts";
import type { ImportTarget } from "../import/preview.ts";
import type { ExportTable } from "../export/table.ts";
import type { Units } from "../format.ts";
import type { Scenario } from "../workspace.ts";
import type { Nothing, Acted, FileContent, InLane } from "./messages.ts";

/** The handlers that import spreadsheets and export workbooks. */
export interface FileHandlers {
  /** Reads spreadsheets and changes nothing. Pasted text is sent as a file of any name. */
  "import.start"(request: InLane & { files: FileContent[]; target: ImportTarget }): ImportPreview;
  /** Reads the same files anew. `choices` holds all that the user has said, not just the latest. */
  "import.revise"(
    request: InLane & { importId: string; target: ImportTarget; choices: ImportChoices },
  ): ImportPreview;
  /**
   * Carries out the latest preview, if it is ready, and remembers its corrections. Refused as
   * `stale` if the case has changed since. `name` is that of the new case or variant.
   */
  "import.commit"(request: { importId: string; name?: string }): Acted;
  /** Lets go of the files. */
  "import.discard"(request: { importId: string }): null;

  /** Each export is a workbook. For a CSV file, the page calls `writeCsv` itself. */
  "export.template"(request: Nothing): FileContent;
  /** The tables of a case, faults and all, or of a variant with its changes applied. */
  "export.case"(request: Scenario): FileContent;
  /** Solves what has no stored result, as `solve.answer` does. `locale` is for figures in sentences. */
  "export.plan"(request: Scenario & InLane & { locale?: string }): FileContent;
  /**
   * One column an id, with `null` for the baseline. `reference` is a position among them.
   * `withToday` adds today's purchases as a last column, which may be the reference too.
   */
  "export.comparison"(
    request: InLane & {
      caseId: string;
      variantIds: (string | null)[];
      withToday?: boolean;
      reference: number;
      locale?: string;
    },
  ): FileContent;
  "export.table"(request: { title: string; units: Units; table: ExportTable }): FileContent;
}

import type { ImportProgress } from "../import/preview.ts";
import type { LabProgress, LabReport } from "../lab/types.ts";
import type { AnalysisProgress, LeverageTable, ResponseCurve } from "../leverage/types.ts";
import type { TargetPrices } from "../negotiation/types.ts";
import type { TierCourse } from "../periods/mid-year.ts";
import type { SolveProgress } from "../result.ts";
import type { Acted, FileContent } from "./messages.ts";

export type MenuCommand =
  "undo" | "redo" | "newCase" | "open" | "import" | "save" | "newVariant" | "lab" | `tab:${string}`;

export type AppEvent =
  | { type: "progress"; lane: string; side: "baseline" | "variant"; progress: SolveProgress }
  /** Each replaces the one before. The first has every row, with its solved figures `pending`. */
  | { type: "leverageTable"; lane: string; table: LeverageTable; progress: AnalysisProgress }
  | { type: "responseCurve"; lane: string; curve: ResponseCurve; progress: AnalysisProgress }
  | { type: "targetPrices"; lane: string; list: TargetPrices; progress: AnalysisProgress }
  | { type: "tierCourses"; lane: string; tiers: TierCourse[] }
  | { type: "labReport"; lane: string; report: LabReport; progress: LabProgress }
  | { type: "importProgress"; lane: string; progress: ImportProgress }
  /** Something outside this page changed the workspace, such as a file opened from the desktop. */
  | { type: "workspace"; acted: Acted }
  /** Handed over by the desktop, for the page to import. */
  | { type: "spreadsheets"; files: FileContent[] }
  | { type: "menu"; command: MenuCommand }
  /** The database was found damaged and set aside. `backup.list` says more. */
  | { type: "damage" }
  /** Something went wrong or was left out. The page shows it until it is dismissed. */
  | { type: "notice"; message: string };

import type { NoPlanResult } from "../../src-shared/result.ts";
import { printJson, printMessage } from "./terminal.ts";

/** For an analysis with no plan to start from. With `--json`, pass its empty answer. Returns the exit status. */
export function reportNoPlan({ reasons }: NoPlanResult, emptyJson?: object): number {
  if (emptyJson) printJson({ ...emptyJson, reasons });
  else printMessage(["No plan.", ...reasons].join("\n"));
  return 1;
}

import type { Formatter } from "../../src-shared/format.ts";
import type { Estimate, NoPlanResult } from "../../src-shared/result.ts";
import { printJson, printMessage } from "./terminal.ts";

export function describeEstimate(estimate: Estimate, { money }: Formatter): string {
  const { value, low, high, proved } = estimate;
  return proved ? money(value) : `${money(low)} to ${money(high)}`;
}

/** For an analysis with no plan to start from. With `--json`, pass its empty answer. Returns the exit status. */
export function reportNoPlan({ reasons }: NoPlanResult, emptyJson?: object): number {
  if (emptyJson) printJson({ ...emptyJson, reasons });
  else printMessage(["No plan.", ...reasons].join("\n"));
  return 1;
}

import type { NoPlanResult } from "#shared/result.ts";
import { printJson, printMessage } from "./terminal.ts";

/** A search that was stopped has not shown that there is no plan, and must not say so. */
export function explainNoPlan({ status, reasons }: NoPlanResult, side?: string): void {
  const forSide = side === undefined ? "" : ` for the ${side}`;
  const headline = status === "infeasible" ? `No plan${forSide}.` : `No plan was found${forSide}.`;
  printMessage([headline, ...reasons].join("\n"));
}

/** For an analysis with no plan to start from. With `--json`, pass its empty answer. Returns the exit status. */
export function reportNoPlan(result: NoPlanResult, emptyJson?: object): number {
  if (emptyJson) printJson({ ...emptyJson, reasons: result.reasons });
  else explainNoPlan(result);
  return 1;
}

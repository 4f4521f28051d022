import { fractionFault } from "./check-cells.ts";
import { isShare, MEASURE_FILTERS, RULE_FILTERS } from "./tables.ts";
import type { Rule } from "./types.ts";

export interface RuleFault {
  column: string;
  message: string;
}

/** What is wrong with a rule in itself, whatever case it is in. */
export function ruleFaults(rule: Rule): RuleFault[] {
  const faults: RuleFault[] = [];
  const fault = (column: string, message: string): void => void faults.push({ column, message });
  for (const kind of RULE_FILTERS)
    if (rule[kind] !== undefined && !MEASURE_FILTERS[rule.measure].includes(kind))
      fault(kind, `A ${rule.measure} rule cannot be limited to one ${kind}.`);
  if (rule.min === undefined && rule.max === undefined) fault("max", "A rule needs min or max.");
  if ((rule.min ?? 0) > (rule.max ?? Infinity)) fault("min", "min is above max.");
  if (isShare(rule.measure)) {
    if ((rule.supplier ?? rule.group) === undefined && rule.measure !== "newShare")
      fault("supplier", "A share needs a supplier, or * for each.");
    for (const side of ["min", "max"] as const) {
      const share = rule[side] ?? 0;
      if (share > 1) fault(side, fractionFault(share, "share"));
    }
  }
  if (rule.measure === "suppliers") {
    if (rule.min !== undefined) fault("min", "The number of suppliers can only have a max.");
    if (!Number.isInteger(rule.max ?? 0)) fault("max", "The number of suppliers must be whole.");
  }
  return faults;
}

import type { Problem } from "#shared/case/problems.ts";
import { KEPT_KINDS, keptSchema, type Kept } from "#shared/kept/kept.ts";

/** Parts what a case keeps beside its tables from the rest of its file. */
export function readKept(
  file: Record<string, unknown>,
  problems: Problem[],
): { kept: Kept; rest: Record<string, unknown> } {
  const entries = Object.entries(file);
  const isKept = (key: string): boolean => KEPT_KINDS.some((kind) => kind === key);
  const given = entries.filter(([key, value]) => isKept(key) && value !== null);
  const { data = {}, error } = keptSchema.safeParse(Object.fromEntries(given));
  for (const { path, message } of error?.issues ?? []) {
    const place = path.map((step) => (typeof step === "number" ? `row ${step + 1}` : String(step)));
    problems.push({ severity: "error", column: place.join(", "), message });
  }
  return { kept: data, rest: Object.fromEntries(entries.filter(([key]) => !isKept(key))) };
}

import type { Deal } from "#shared/case/deals.ts";
import type { Formatter } from "#shared/format.ts";

/** What a deal counts and pays on. `format` is in its supplier's currency. */
export function dealScope({ counts, paysOn, above }: Deal, format: Formatter): string {
  const counted = `Counts ${counts ?? "everything"}`;
  if (above > 0) return `${counted}, pays on spend above ${format.money(above)}`;
  return paysOn === counts ? counted : `${counted}, pays on ${paysOn}`;
}

import { lineage, type Scenario, type Variant } from "#shared/workspace.ts";
import type { CaseRecord } from "../store/cases.ts";
import type { Store } from "../store/store.ts";
import type { VariantRecord } from "../store/variants.ts";
import { Refusal } from "./failure.ts";

const NO_VARIANT = "That variant no longer exists.";

export function openCase(store: Store, caseId: string): CaseRecord {
  const record = store.cases.find(caseId);
  if (record?.state !== "open") throw new Refusal("missing", "That case no longer exists.");
  return record;
}

export function openVariant(store: Store, variantId: string): VariantRecord {
  const variant = store.variants.find(variantId);
  if (!variant) throw new Refusal("missing", NO_VARIANT);
  openCase(store, variant.caseId);
  return variant;
}

/** The scenario's variant after its ancestors, or nothing for a baseline. */
export function openLineage(store: Store, { caseId, variantId }: Scenario): Variant[] {
  openCase(store, caseId);
  const line = lineage(store.variants.of(caseId), variantId);
  if (variantId !== null && line.length === 0) throw new Refusal("missing", NO_VARIANT);
  return line;
}

export function baselineOf(caseId: string): Scenario {
  return { caseId, variantId: null };
}

/** `wanted`, or the first of "wanted 2", "wanted 3" … that is free. */
export function freeName(wanted: string, taken: { name: string }[]): string {
  const names = new Set(taken.map(({ name }) => name));
  let name = wanted;
  for (let count = 2; names.has(name); count++) name = `${wanted} ${count}`;
  return name;
}

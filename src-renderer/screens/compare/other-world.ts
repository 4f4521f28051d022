import { isSameWorld } from "#shared/certainty/world.ts";
import { isWorldAlone } from "#shared/comparison/answer-sentence.ts";
import type { Estimate } from "#shared/result.ts";
import { BASELINE } from "./choice.svelte.ts";
import type { Column } from "./column.ts";

export function isInOtherWorld(column: Column, reference: Column | undefined): boolean {
  return !!reference && !isSameWorld(column.changes, reference.changes);
}

/** Measured from the baseline, a deal in another world saves what it is worth there. */
export function worthOf(column: Column, reference: Column | undefined): Estimate | null {
  const hasDeal = reference?.id === BASELINE && !isWorldAlone(column.changes);
  return (hasDeal && column.world?.worth) || null;
}

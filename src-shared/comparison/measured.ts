import type { WorldPart } from "../certainty/world.ts";
import type { Change } from "../changes/change.ts";
import { hasPlan, type Estimate, type Result } from "../result.ts";
import { isWorldAlone, type Comparison } from "./answer-sentence.ts";

interface Sides {
  baseline: Result;
  variant: Result | null;
  saving: Estimate | null;
  world?: WorldPart;
}

/** What a variant is set against: in a changed world, a deal is set against no deal there. */
export function comparisonOf(
  { baseline, variant, saving, world }: Sides,
  changes: readonly Change[],
): Comparison | undefined {
  const isParted = world && !isWorldAlone(changes);
  const [before, worth] = isParted ? [world.result, world.worth] : [baseline, saving];
  if (!worth || !variant || changes.length === 0 || !hasPlan(before) || !hasPlan(variant))
    return undefined;
  return { changes, plans: { before, after: variant }, saving: worth };
}

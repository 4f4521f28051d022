import { rateAt, type Tier } from "#shared/case/schedules.ts";
import { distinct, greatest } from "#shared/collections.ts";
import type { Draft } from "../model/types.ts";
import { total } from "../program/expression.ts";
import type { Trade } from "./flows.ts";
import { addSegments } from "./segments.ts";

/** With one plant, the better of a supplier's two schedules is itself a schedule. */
function tiersOf({ index }: Draft, supplier: string): Tier[] {
  const schedules = index.schedulesOf(supplier);
  return distinct(schedules.flatMap(({ tiers }) => tiers.map(({ from }) => from)))
    .sort((a, b) => a - b)
    .map((from) => ({ from, rate: greatest(schedules, ({ tiers }) => rateAt(tiers, from)) }));
}

/**
 *     min Σ (1 − r[d]) × V[d]            (1)
 *     Σ V[d] = volume                    (4)
 *     V[d] ≤ pmax × Q[d]                 (8)
 */
export function addSinglePlant(
  draft: Draft,
  supplier: string,
  { quantity, volume, pmax, qmax }: Trade,
): void {
  const { program } = draft;
  const segments = addSegments(draft, {
    supplier,
    tiers: tiersOf(draft, supplier),
    quantity,
    qmax,
    labels: ["I", "Q", "c3", "c5", "c6", "c7"],
  });
  const volumes = total(segments, (segment) => {
    const part = program.variable("V", pmax * segment.upper);
    program.addCost(part, 1 - segment.rate);
    program.atMost("c8", part.minus(segment.quantity, pmax), 0);
    return part;
  });
  program.equal("c4", volumes, volume);
}

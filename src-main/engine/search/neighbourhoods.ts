import { groupBy } from "#shared/collections.ts";
import type { Budget } from "../budget.ts";
import { solveMip } from "../program/mip-solver.ts";
import { seededRandom } from "../random.ts";
import { LEAN_OPTIONS } from "./prove.ts";
import type { Workbench } from "./workbench.ts";

const MOST_NODES = 60;
const SECONDS_A_TRY = 2;

/** Frees the binaries of a few suppliers at a time, and keeps the others' as the best plan has them. */
export function searchNeighbourhoods(bench: Workbench, budget: Budget): void {
  const { incumbent, model } = bench;
  const bySupplier = [...groupBy(model.switches, ({ supplier }) => supplier).values()];
  const random = seededRandom(0);
  let size = 2;
  let failures = 0;
  while (incumbent.plan && !budget.isSpent && size < bySupplier.length / 2) {
    const before = incumbent.cost;
    const fixings = bench.switchesFor(incumbent.plan);
    const start = bench.settle(fixings, budget)?.solution.values;
    for (let freed = 0; freed < size; freed++)
      for (const { column } of bySupplier[Math.floor(random() * bySupplier.length)] ?? [])
        fixings.delete(column);
    const { values } = solveMip(bench.scaled, {
      gap: 1e-5,
      budget: budget.part(SECONDS_A_TRY),
      options: { ...LEAN_OPTIONS, mip_max_nodes: MOST_NODES },
      fixings,
      start,
    });
    if (values) bench.settle(bench.switchesAt(values), budget);
    failures = incumbent.cost < before ? 0 : failures + 1;
    if (failures > bySupplier.length / size) [size, failures] = [size + 1, 0];
  }
}

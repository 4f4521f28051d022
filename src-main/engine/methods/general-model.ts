import type { TermId } from "#shared/terms/list.ts";
import { uses } from "#shared/terms/used.ts";
import { buildModel } from "../model/build.ts";
import { SECONDS_FOR_LAST_LOTS, untilLastLots } from "../search/last-lots.ts";
import { proveUnaided } from "../search/prove.ts";
import { searchModel } from "../search/search-model.ts";
import type { Found, Search } from "../search/search.ts";
import { TreeSearch } from "../search/tree-search.ts";
import { Workbench } from "../search/workbench.ts";

/** With these terms our own tree beats the solver's, and so has the first turn. */
const FOR_OWN_TREE: TermId[] = ["minOrders", "multiples", "periods"];
/** But a model with so few whole numbers the solver mostly proves several times sooner. */
const FEW_SWITCHES = 40;
const SECONDS_FOR_A_SMALL_MODEL = 4;

/** The one method that covers every term. It builds its model at its first turn, and keeps it. */
export class GeneralModel {
  #bench: Workbench | undefined;
  #tree: TreeSearch | undefined;

  readonly #fewSwitches: number;

  /** With 0, our own tree has the first turn on the smallest model too. */
  constructor(fewSwitches = FEW_SWITCHES) {
    this.#fewSwitches = fewSwitches;
  }

  /** Every turn must be on the same case and incumbent. */
  run(search: Search): Found {
    const { index, incumbent, gap, starts } = search;
    const bench = (this.#bench ??= new Workbench(index, buildModel(index), incumbent));
    if (bench.model.program.contradictory) return { details: bench.details, isInfeasible: true };
    const budget = untilLastLots(search);
    if (FOR_OWN_TREE.some((term) => uses(index.case, term))) {
      if (!this.#tree && bench.model.switches.length <= this.#fewSwitches) {
        // A short turn leaves the tree its share, in case the solver loses itself after all.
        const seconds = Math.min(SECONDS_FOR_A_SMALL_MODEL, 0.7 * budget.secondsLeft);
        const hasPlans = searchModel(bench, { ...search, budget: budget.part(seconds) });
        if (!hasPlans || incumbent.isWithin(gap))
          return { details: bench.details, isInfeasible: !hasPlans };
      }
      this.#tree ??= new TreeSearch(bench, gap);
      this.#tree.run(starts, budget.part(SECONDS_FOR_LAST_LOTS));
    }
    const isOver = this.#tree !== undefined && (incumbent.isWithin(gap) || budget.isSpent);
    const hasPlans = isOver || searchModel(bench, { ...search, budget });
    return { details: bench.details, isInfeasible: !hasPlans };
  }

  dispose(): void {
    this.#tree?.dispose();
    this.#bench?.dispose();
  }
}

/** The last resort after a false bound: the compact model, with none of the solver's reductions. */
export function byPlainModel(search: Search): Found {
  return proveUnaided(buildModel(search.index, { compact: true }), search, { presolve: "off" });
}

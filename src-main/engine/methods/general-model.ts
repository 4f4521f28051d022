import { buildModel } from "../model/build.ts";
import { proveUnaided } from "../search/prove.ts";
import { searchModel } from "../search/search-model.ts";
import type { Found, Search } from "../search/search.ts";
import { Workbench } from "../search/workbench.ts";

/** The one method that covers every term. It builds its model at its first turn, and keeps it. */
export class GeneralModel {
  #bench: Workbench | undefined;

  /** Every turn must be on the same case and incumbent. */
  run(search: Search): Found {
    const { index, incumbent } = search;
    const bench = (this.#bench ??= new Workbench(index, buildModel(index), incumbent));
    const hasPlans = !bench.model.program.contradictory && searchModel(bench, search);
    return { details: bench.details, isInfeasible: !hasPlans };
  }

  dispose(): void {
    this.#bench?.dispose();
  }
}

/** The last resort after a false bound: the compact model, with none of the solver's reductions. */
export function byPlainModel(search: Search): Found {
  return proveUnaided(buildModel(search.index, { compact: true }), search, { presolve: "off" });
}

import { required } from "#shared/collections.ts";
import type { Budget } from "../budget.ts";
import type { Switch } from "../model/types.ts";
import { seededRandom } from "../random.ts";
import { BranchCosts } from "./branch-costs.ts";
import { LpTree } from "./lp-tree.ts";
import type { Workbench } from "./workbench.ts";

const FIRST_SIZE = 16;
const NODES_A_SWITCH = 2.5;

/** Improves the best plan's lots and orders, a few that lie near each other at a time. */
export class Patches {
  readonly #bench: Workbench;
  readonly #gap: number;
  readonly #costs = new BranchCosts();
  readonly #random = seededRandom(0);
  readonly #local: Switch[];
  #size = FIRST_SIZE;
  #failures = 0;

  constructor(bench: Workbench, gap: number) {
    this.#bench = bench;
    this.#gap = gap;
    this.#local = bench.model.switches.filter(({ place }) => place);
  }

  /** A patch of nearly everything is no better than the whole tree. */
  get areLeft(): boolean {
    return this.#bench.incumbent.plan !== null && this.#size < 0.8 * this.#local.length;
  }

  tryOne(budget: Budget): void {
    const bench = this.#bench;
    const before = bench.incumbent.cost;
    const within = bench.switchesFor(required(bench.incumbent.plan));
    for (const { column } of this.#pick()) within.delete(column);
    const tree = new LpTree(bench, { gap: this.#gap, costs: this.#costs, within, trials: 0 });
    tree.grow(NODES_A_SWITCH * this.#size, budget);
    this.#failures = bench.incumbent.cost < before ? 0 : this.#failures + 1;
    if (this.#failures > (2 * this.#local.length) / this.#size)
      [this.#size, this.#failures] = [Math.ceil(1.3 * this.#size), 0];
  }

  /** Those nearest to one at random. Each patch weighs time against goods and suppliers anew. */
  #pick(): Switch[] {
    const [random, { index }] = [this.#random, this.#bench];
    const { supplier, place: centre } = required(
      this.#local[Math.floor(random() * this.#local.length)],
    );
    const [bySupplier, byGoods, byTime] = [random(), random(), 0.3 * random()];
    const noise = index.periods.length > 1 ? 0.2 : 1;
    const distanceOf = ({ supplier: other, place }: Switch): number =>
      Number(place?.plant !== centre?.plant) * 0.7 +
      Number(other !== supplier) * bySupplier +
      Number(place?.ingredient !== centre?.ingredient) * byGoods +
      Math.abs(index.positionOf(place?.period) - index.positionOf(centre?.period)) * byTime +
      random() * noise;
    return this.#local
      .map((each) => ({ each, distance: distanceOf(each) }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, this.#size)
      .map(({ each }) => each);
  }
}

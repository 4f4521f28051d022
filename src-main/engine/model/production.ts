import { balanceKey } from "#shared/case/balance.ts";
import type { CaseIndex } from "#shared/case/case-index.ts";
import type { Span } from "#shared/case/reach.ts";
import { getOrAdd, groupBy, keyOf, required } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import { profileOf, spanOf, Needs, type Job, type LeastMade } from "./needs.ts";
import { addStock } from "./stock.ts";
import type { Amount, Draft, Run } from "./types.ts";

export type { LeastMade };

/** What one plant uses of one ingredient over all periods. */
export interface Use extends Amount {
  plant: string;
  ingredient: string;
}

/** What one plant uses and makes of one item in one period. */
export interface Flow {
  /** One for each product that uses it, and one for its own demand. */
  uses: Amount[];
  made: Expression;
}

/** What recipes can use over all periods, by `keyOf(plant, ingredient)`. */
export type UseSpans = ReadonlyMap<string, Span>;

export function useSpans(index: CaseIndex, leastMade?: LeastMade): UseSpans {
  return new Map(
    [...new Needs(index, leastMade).all].map(({ plant, ingredient, leastInAll, onward }) => [
      keyOf(plant, ingredient),
      { least: leastInAll, most: onward[0] ?? 0 },
    ]),
  );
}

/** By `balanceKey`. */
export type Flows = ReadonlyMap<string, Flow>;

/**
 *     Σ make[way] = demand               for each demand row, over its plants and recipes
 *     use = Σ amount × make              for each plant, ingredient and period
 *
 * A row with one way to make it needs no column. A stocked product is made for its stock, and an
 * intermediate for its own balance.
 */
export function addProduction(
  draft: Draft,
  given: Needs | LeastMade,
): { runs: Run[]; flows: Flows; readonly uses: Map<string, Use> } {
  const { index, program } = draft;
  const needs = given instanceof Needs ? given : new Needs(index, given);
  const runs: Run[] = [];
  const flows = new Map<string, Flow>();
  const flowOf = (plant: string, item: string, period: string | undefined): Flow =>
    getOrAdd(flows, balanceKey({ plant, item, period }), () => ({
      uses: [],
      made: new Expression(),
    }));
  const served = ({ least, most }: Span): Expression => program.variable("served", most, least);

  for (const job of needs.jobs) {
    const { kind, product } = job;
    const made = index.openPeriods.map((period, at) => {
      const [ways, { least, most }] = [required(job.ways[at]), required(job.during[at])];
      const parts: { flow: Flow; amount: number; quantity: Expression }[] = [];
      const inAll = total(ways, ({ plant, recipe }) => {
        const quantity = program.variable("make", most, ways.length === 1 ? least : 0);
        for (const [ingredient, amount] of recipe.parts)
          parts.push({ flow: flowOf(plant, ingredient, period), amount, quantity });
        runs.push({ plant, product, recipe: recipe.name, period, quantity });
        return quantity;
      });
      for (const [flow, own] of groupBy(parts, (part) => part.flow)) {
        const unit = spanOf(own, ways.length);
        const value = total(own, ({ quantity, amount }) => new Expression().add(quantity, amount));
        flow.uses.push({ value, least: unit.least * least, most: unit.most * most });
      }
      return inAll;
    });
    if (kind === "stocked") {
      addProductStock(draft, job, made, job.demand.map(served));
      continue;
    }
    made.forEach((quantity, at) => {
      const demand = required(job.demand[at]);
      if (kind === "intermediate") {
        const flow = flowOf(required(job.plant), product, index.openPeriods[at]);
        flow.made.add(quantity);
        if (demand.most > 0) flow.uses.push({ value: served(demand), ...demand });
      } else if (demand.least === demand.most) program.equal("demand", quantity, demand.most);
      else {
        program.atLeast("demand", quantity, demand.least);
        program.atMost("demand", quantity, demand.most);
      }
    });
  }
  return {
    runs,
    flows,
    get uses() {
      return usesOf(index, needs, flows);
    },
  };
}

/** By `keyOf(plant, ingredient)`. */
function usesOf(index: CaseIndex, needs: Needs, flows: Flows): Map<string, Use> {
  const uses = new Map<string, Use>();
  for (const { plant, ingredient, leastInAll: least, onward } of needs.all) {
    const parts = index.openPeriods.flatMap(
      (period) => flows.get(balanceKey({ plant, item: ingredient, period }))?.uses ?? [],
    );
    const value = total(parts, (part) => part.value);
    uses.set(keyOf(plant, ingredient), { plant, ingredient, value, least, most: onward[0] ?? 0 });
  }
  return uses;
}

/** A product ends with exactly its closing stock, unless the opening stock alone leaves more. */
function addProductStock(
  draft: Draft,
  { plant, product, demand }: Job,
  arrivals: Expression[],
  uses: Expression[],
): void {
  const stock = required(draft.index.stockOf(required(plant), product, "product"));
  const left = (side: keyof Span): number =>
    Math.max(
      stock.closing,
      demand.reduce((rest, span) => rest - span[side], stock.opening),
    );
  const end = { least: left("most"), most: left("least") };
  addStock(draft, stock, { arrivals, uses, onward: profileOf(demand).onward, end });
}

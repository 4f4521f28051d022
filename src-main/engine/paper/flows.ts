import type { Source } from "#shared/case/case-index.ts";
import { contractReach } from "#shared/case/reach.ts";
import { getOrAdd, greatest, groupBy, keyOf, sum } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import { useSpans } from "../model/production.ts";
import type { Draft, Purchased, Run } from "../model/types.ts";

/** What one plant buys on contract from one supplier: the right-hand sides of (11) and (13). */
export interface Trade {
  plant: string;
  quantity: Expression;
  volume: Expression;
  pmax: number;
  qmax: number;
  vmax: number;
}

export interface Flows {
  runs: Run[];
  lines: Purchased[];
  /** By supplier. */
  trades: Map<string, Trade[]>;
}

interface Bought extends Purchased {
  source: Source;
}

/**
 * Demand, (2) or (10), and purchases. The paper has one supplier an ingredient, and writes its
 * purchases as Σ w × F. With several, or a spot price or a capacity, they are variables X that add
 * up to that. Spot purchases are the last term of (37), and stay out of (38) and (39).
 */
export function addFlows(draft: Draft, demandLabel: string): Flows {
  const { index, program } = draft;
  const runs: Run[] = [];
  const uses = new Map<string, { plant: string; ingredient: string; use: Expression }>();
  for (const row of index.demand.filter(({ quantity }) => quantity > 0)) {
    const own = index.waysToMake(row).map(({ plant, recipe }): Run => {
      const quantity = program.variable("F", row.quantity);
      for (const [ingredient, amount] of recipe.parts)
        getOrAdd(uses, keyOf(plant, ingredient), () => ({
          plant,
          ingredient,
          use: new Expression(),
        })).use.add(quantity, amount);
      return { plant, product: row.product, recipe: recipe.name, quantity };
    });
    program.equal(
      demandLabel,
      total(own, (run) => run.quantity),
      row.quantity,
    );
    runs.push(...own);
  }

  const spans = useSpans(index);
  const lines = [...uses.values()].flatMap(({ plant, ingredient, use }) => {
    const most = spans.get(keyOf(plant, ingredient))?.most ?? 0;
    const options = index
      .openSources(plant, ingredient)
      .flatMap((source) =>
        [false, true].flatMap((spot) =>
          source.offer[spot ? "spotPrice" : "price"] === undefined ? [] : { source, spot },
        ),
      );
    const own = options.map(({ source, spot }) =>
      bought(source, spot, options.length > 1 ? program.variable("X", most) : use, most),
    );
    if (options.length > 1)
      program.equal(
        "use",
        total(own, (line) => line.quantity.value),
        use,
      );
    return own;
  });
  const extras = index.case.options.overbuy ? addExtras(draft) : [];
  for (const { source, spot, quantity } of lines)
    if (spot) program.addCost(quantity.value, source.offer.spotPrice);
  for (const [{ capacity }, own] of groupBy([...lines, ...extras], (line) => line.source.offer))
    if (capacity !== undefined)
      program.atMost(
        "capacity",
        total(own, (line) => line.quantity.value),
        capacity,
      );
  return { runs, lines: [...lines, ...extras], trades: tradesOf(draft, lines, extras) };
}

function bought(source: Source, spot: boolean, value: Expression, most: number): Bought {
  const { plant, supplier, ingredient } = source;
  return { plant, supplier, ingredient, spot, source, quantity: { value, least: 0, most } };
}

/** QE of (35) and (36): unused units of the cheapest ingredient, and of the next where it has a capacity. */
function addExtras({ index, program }: Draft): Bought[] {
  return index.plants.flatMap((plant) => {
    const sources = index.ingredients
      .flatMap((name) => index.openSources(plant, name))
      .filter(({ offer }) => offer.price !== undefined);
    return [...groupBy(sources, ({ supplier }) => supplier)].flatMap(([supplier, own]) => {
      const most = greatest(
        [undefined, plant],
        (scope) => index.schedule(supplier, scope)?.tiers.at(-1)?.from ?? 0,
      );
      own.sort((a, b) => (a.offer.price ?? 0) - (b.offer.price ?? 0));
      const unlimited = own.findIndex(({ offer }) => offer.capacity === undefined);
      return own.slice(0, unlimited < 0 ? undefined : unlimited + 1).map((source) => {
        const extra = program.variable("QE", most);
        program.addCost(extra, index.case.options.surplusCost);
        return bought(source, false, extra, most);
      });
    });
  });
}

/** vmax is the paper's: each product by the recipe that buys most from the supplier. */
function tradesOf({ index }: Draft, lines: Bought[], extras: Bought[]): Map<string, Trade[]> {
  const reach = contractReach(index);
  const priceOf = (line: Bought): number => line.source.offer.price ?? 0;
  const isExtra = new Set(extras);
  const contract = [...lines.filter(({ spot }) => !spot), ...extras];
  return new Map(
    [...groupBy(contract, (line) => line.supplier)].map(([supplier, all]) => [
      supplier,
      [...groupBy(all, (line) => line.plant)].map(([plant, own]) => {
        const extra = own.filter((line) => isExtra.has(line));
        const { quantity, spend } = reach(supplier, plant);
        return {
          plant,
          quantity: total(own, (line) => line.quantity.value),
          volume: total(own, (line) => new Expression().add(line.quantity.value, priceOf(line))),
          pmax: greatest(own, priceOf),
          qmax: quantity.most + sum(extra, (line) => line.quantity.most),
          vmax: spend.most + sum(extra, (line) => line.quantity.most * priceOf(line)),
        };
      }),
    ]),
  );
}

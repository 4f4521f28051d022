import { indexOf } from "#shared/case/case-index.ts";
import { ruleScopes } from "#shared/case/rule-scopes.ts";
import { incrementalRebate } from "#shared/case/schedules.ts";
import type { Case } from "#shared/case/types.ts";
import { groupBy, sum } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import { loadSolver } from "../program/highs.ts";
import { LpSolver } from "../program/lp-solver.ts";
import { Program } from "../program/program.ts";
import { scale } from "../program/scaling.ts";

const PLENTY = 1e5;

/**
 * The least cost, from one plain LP for every combination of tiers, breaks and suppliers. It has no
 * binaries and no derived bounds. `null` means no plan; `undefined`, more than `mostLps` LPs.
 */
export async function bruteForce(data: Case, mostLps: number): Promise<number | null | undefined> {
  await loadSolver();
  const sizes: number[] = [];
  buildLp(data, (size) => (sizes.push(size), 0));
  const count = sizes.reduce((product, size) => product * size, 1);
  if (count > mostLps) return undefined;
  let best: number | null = null;
  for (let combination = 0; combination < count; combination++) {
    let rest = combination;
    const program = buildLp(data, (size) => {
      const choice = rest % size;
      rest = Math.floor(rest / size);
      return choice;
    });
    if (program.contradictory) continue;
    const lp = new LpSolver(scale(program, 1, true));
    const cost = lp.solve(new Map())?.objective;
    lp.dispose();
    if (cost !== undefined) best = Math.min(best ?? Infinity, cost);
  }
  return best;
}

type Choose = (size: number) => number;

function buildLp(data: Case, choose: Choose): Program {
  const index = indexOf(data);
  const lp = new Program();
  const runs = index.demand.flatMap((row) => {
    const own = (row.plant ? [row.plant] : index.plants).flatMap((plant) =>
      index.recipesOf(row.product).map(({ name, parts }) => {
        return { plant, product: row.product, recipe: name, parts, made: lp.variable("", PLENTY) };
      }),
    );
    lp.equal(
      "",
      total(own, (run) => run.made),
      row.quantity,
    );
    return own;
  });
  const ingredients = new Set([
    ...index.ingredients,
    ...runs.flatMap((run) => [...run.parts.keys()]),
  ]);
  const lines = index.plants.flatMap((plant) =>
    [...ingredients].flatMap((ingredient) => {
      const use = new Expression();
      for (const run of runs)
        if (run.plant === plant) use.add(run.made, run.parts.get(ingredient) ?? 0);
      const sources = index.sourcesOf(plant, ingredient);
      const own = sources.flatMap((source) =>
        linesOf(lp, source, index.isExcluded(source.supplier), choose),
      );
      const bought = quantityOf(own);
      const ordered = sum(sources, (source) => source.ordered);
      lp.atLeast("", bought, use);
      lp.addCost(bought.minus(use), data.options.surplusCost);
      const needed = ordered > 0 && choose(2) ? new Expression(ordered) : use;
      if (!data.options.overbuy) lp.equal("", bought, needed);
      else lp.atMost("", quantityOf(own.filter((line) => line.spot)).plus(ordered), needed);
      return own;
    }),
  );
  for (const [offer, own] of groupBy(lines, (line) => line.offer))
    if (offer.capacity !== undefined) lp.atMost("", quantityOf(own), offer.capacity);

  for (const supplier of index.suppliers) {
    const own = lines.filter((line) => line.supplier === supplier);
    addDiscounts(
      lp,
      index,
      supplier,
      own.filter((line) => !line.spot),
      choose,
    );
    const { fixedCost = 0, minQuantity = 0, excluded } = index.termsOf(supplier);
    if (fixedCost + minQuantity === 0) continue;
    if (choose(2)) lp.atMost("", quantityOf(own), 0);
    else {
      lp.fixedCost += fixedCost;
      if (!excluded) lp.atLeast("", quantityOf(own), minQuantity);
    }
  }

  for (const stated of data.rules) {
    const limit = ({ min, max }, value, whole = new Expression(1)) => {
      if (min !== undefined) lp.atLeast("", value, new Expression().add(whole, min));
      if (max !== undefined) lp.atMost("", value, new Expression().add(whole, max));
    };
    const measured = stated.measure.startsWith("volume") ? volumeOf : quantityOf;
    if (stated.measure === "production")
      for (const { rule, items } of ruleScopes(index, stated, runs))
        limit(
          rule,
          total(items, (run) => run.made),
        );
    else
      for (const { rule, items, whole } of ruleScopes(index, stated, lines))
        if (stated.measure === "suppliers") {
          const sellers = [...groupBy(items, (line) => line.supplier).values()];
          while (sellers.length > rule.max)
            lp.atMost("", quantityOf(sellers.splice(choose(sellers.length), 1)[0]), 0);
        } else
          limit(
            rule,
            measured(items),
            stated.measure.endsWith("Share") ? measured(whole) : undefined,
          );
  }
  return lp;
}

const quantityOf = (lines) => total(lines, (line) => line.quantity);
const volumeOf = (lines) => total(lines, (line) => line.volume);

function linesOf(lp: Program, source, excluded: boolean, choose: Choose) {
  const { offer, breaks, ordered, paidQuantity, paidVolume } = source;
  const lines = [];
  if (offer.spotPrice !== undefined && !excluded) {
    const quantity = lp.variable("", PLENTY);
    lines.push({
      ...source,
      spot: true,
      quantity,
      volume: new Expression().add(quantity, offer.spotPrice),
    });
  }
  if (offer.price !== undefined) {
    const quantity = lp.variable("", excluded ? ordered : PLENTY, ordered);
    const bands = [{ from: 0, price: offer.price }, ...breaks];
    const chosen = choose(bands.length);
    const stepped = breaks[0]?.kind === "incremental";
    lp.atLeast("", quantity, bands[chosen].from);
    if (bands[chosen + 1])
      lp.atMost("", quantity, bands[chosen + 1].from * (stepped ? 1 : 1 - 1e-6));
    const volume = new Expression(paidVolume).add(
      quantity.minus(paidQuantity),
      bands[chosen].price,
    );
    for (let band = 1; stepped && band <= chosen; band++)
      volume.add(
        Math.max(0, bands[band].from - paidQuantity),
        bands[band - 1].price - bands[band].price,
      );
    lines.push({ ...source, spot: false, quantity, volume });
  }
  for (const { quantity, volume } of lines) lp.addCost(volume.plus(quantity, offer.freight ?? 0));
  return lines;
}

function addDiscounts(lp: Program, index, supplier: string, lines, choose: Choose): void {
  const rates = new Map();
  for (const { plant, basis, kind, tiers } of index.schedulesOf(supplier)) {
    const own = lines.filter((line) => plant === undefined || line.plant === plant);
    const { from, rate } = [{ from: 0, rate: 0 }, ...tiers][choose(tiers.length + 1)];
    lp.atLeast("", basis === "spend" ? volumeOf(own) : quantityOf(own), from);
    if (kind === "all-units") rates.set(plant, rate);
    else {
      lp.addCost(volumeOf(own).minus(from), -rate);
      lp.fixedCost +=
        incrementalRebate(
          tiers,
          sum(own, (line) => line.paidVolume),
        ) - incrementalRebate(tiers, from);
    }
  }
  for (const { plant, volume, paidVolume } of lines)
    lp.addCost(
      volume.minus(paidVolume),
      -Math.max(rates.get(undefined) ?? 0, rates.get(plant) ?? 0),
    );
}

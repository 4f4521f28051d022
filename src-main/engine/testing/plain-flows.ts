import type { CaseIndex } from "#shared/case/case-index.ts";
import { distinct, greatest, sum } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import type { Program } from "../program/program.ts";

const PLENTY = 1e5;

/** Picks one of `size` alternatives. */
export type Choose = (size: number) => number;

export const quantityOf = (items) => total(items, (item) => item.quantity);
export const volumeOf = (lines) => total(lines, (line) => line.volume);

/** All that can be made, bought and held, with a column for each, and the balances between them. */
export function plainFlows(lp: Program, index: CaseIndex, choose: Choose) {
  const { plants, openPeriods, demand, stocks } = index;
  const products = distinct([
    ...demand.map((row) => row.product),
    ...stocks.flatMap(({ kind, item }) => (kind === "product" ? item : [])),
    ...index.intermediates,
  ]);
  const runs = products.flatMap((product) =>
    plants.flatMap((plant) =>
      openPeriods.flatMap((period) =>
        index.recipesOf(product).map(({ name: recipe, parts }) => {
          return { plant, product, recipe, period, parts, quantity: lp.variable("", PLENTY) };
        }),
      ),
    ),
  );
  const flows = { lp, index, choose, runs };
  for (const product of products) if (!index.isMade(product)) meetDemand(flows, product);

  const items = distinct([
    ...index.ingredients,
    ...index.intermediates,
    ...runs.flatMap((run) => [...run.parts.keys()]),
  ]);
  const [lines, levels] = [[], []];
  for (const plant of plants)
    for (const item of items) {
      const stock = index.stockOf(plant, item, "ingredient");
      for (const periods of stock ? [openPeriods] : openPeriods.map((period) => [period])) {
        const balanced = balance(flows, plant, item, periods, stock);
        lines.push(...balanced.lines);
        levels.push(...balanced.levels);
      }
    }
  for (const source of index.orderedSources)
    if (index.isOver(source.period)) lines.push(...linesOf(lp, source, choose));
  lp.fixedCost += index.past.holdingCost;
  return { runs, lines, levels };
}

const at = (plant, product, period) => (row) =>
  row.plant === plant && row.product === product && row.period === period;
const demanded = (index, ...where) => sum(index.demand.filter(at(...where)), (row) => row.quantity);

function meetDemand({ lp, index, runs }, product: string): void {
  const beyondOwn = index.openPeriods.map(() => new Expression());
  for (const plant of index.plants) {
    const extras = index.openPeriods.map((period) =>
      quantityOf(runs.filter(at(plant, product, period))).minus(
        demanded(index, plant, product, period),
      ),
    );
    const stock = index.stockOf(plant, product, "product");
    if (stock) {
      const inAll = sum(index.openPeriods, (period) => demanded(index, plant, product, period));
      lp.equal("", carry(lp, stock, extras).at(-1), Math.max(stock.closing, stock.opening - inAll));
    } else
      extras.forEach((extra, position) => {
        lp.atLeast("", extra, 0);
        beyondOwn[position].add(extra);
      });
  }
  index.openPeriods.forEach((period, position) =>
    lp.equal("", beyondOwn[position], demanded(index, undefined, product, period)),
  );
}

function carry(lp: Program, stock, changes: Expression[]): Expression[] {
  let level = new Expression(stock.opening);
  return changes.map((change) => {
    level = level.plus(change);
    lp.atLeast("", level, 0);
    if (stock.max < Infinity) lp.atMost("", level, stock.max);
    lp.addCost(level, stock.holdingCost);
    return level;
  });
}

function balance({ lp, index, choose, runs }, plant: string, item: string, periods, stock) {
  const { opening = 0, closing = 0 } = stock ?? {};
  const steps = periods.map((period) => {
    const use = new Expression(index.isMade(item) ? demanded(index, plant, item, period) : 0);
    for (const run of runs)
      if (run.plant === plant && run.period === period)
        use.add(run.quantity, run.parts.get(item) ?? 0);
    const made = quantityOf(index.isMade(item) ? runs.filter(at(plant, item, period)) : []);
    const lines = index
      .sourcesOf(plant, item, period)
      .flatMap((source) => linesOf(lp, source, choose));
    return { use, made, lines };
  });
  const lines = steps.flatMap((step) => step.lines);
  const need = total(steps, (step) => step.use).add(closing);
  const made = total(steps, (step) => step.made);
  const has = quantityOf(lines).add(made).add(opening);
  const spot = quantityOf(lines.filter((line) => line.spot));
  lp.atLeast("", has, need);
  lp.atMost("", spot.plus(made), need);
  lp.addCost(has.minus(need), index.case.options.surplusCost);

  const contracts = lines.filter((line) => !line.spot);
  const given = opening + sum(contracts, (line) => line.ordered);
  const greaterOf = (forced: number, mayBeForced: boolean) =>
    mayBeForced && choose(2) ? new Expression(forced) : need;
  if (!stock && given > 0 && !spot.isConstant)
    lp.atMost("", spot.plus(given), greaterOf(given, true));
  if (!index.case.options.overbuy) {
    const bought = contracts.filter((line) => line.isBought);
    const forced = opening + sum(bought, (line) => line.ordered || line.smallest);
    const lot = greatest(bought, (line) => line.offer.multiple ?? 0) * (1 - 1e-6);
    const mayBeForced = given > 0 || contracts.some((line) => line.smallest > 0);
    lp.atMost("", has, greaterOf(forced, mayBeForced).plus(lot));
  }

  const changes = steps.map((step) => quantityOf(step.lines).add(step.made).add(step.use, -1));
  const levels = (stock ? carry(lp, stock, changes) : []).map((quantity, position) => {
    return { plant, ingredient: item, period: periods[position], quantity };
  });
  return { lines, levels };
}

function linesOf(lp: Program, source, choose: Choose) {
  const { offer, breaks, ordered, closed, paidQuantity, paidVolume } = source;
  const lines = [];
  if (offer.spotPrice !== undefined && !closed) {
    const quantity = lp.variable("", PLENTY);
    const volume = new Expression().add(quantity, offer.spotPrice);
    lines.push({ ...source, spot: true, quantity, volume });
  }
  if (offer.price !== undefined) {
    const { minOrder = 0, multiple } = offer;
    const smallest = multiple ? multiple * Math.max(1, Math.ceil(minOrder / multiple)) : minOrder;
    const isBought = ordered > 0 || (!closed && (smallest === 0 || choose(2) === 0));
    const quantity = new Expression(isBought ? ordered || smallest : 0);
    if (isBought && !closed)
      quantity.add(multiple ? lp.wholeNumber("", PLENTY) : lp.variable("", PLENTY), multiple ?? 1);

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
    lines.push({ ...source, spot: false, quantity, volume, smallest, isBought });
  }
  for (const { quantity } of lines) lp.addCost(quantity, offer.freight ?? 0);
  return lines;
}

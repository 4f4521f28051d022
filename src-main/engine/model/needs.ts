import type { CaseIndex, Recipe } from "#shared/case/case-index.ts";
import type { Span } from "#shared/case/reach.ts";
import type { DemandRow } from "#shared/case/types.ts";
import { getOrAdd, groupBy, keyOf, required, sum } from "#shared/collections.ts";

export type LeastMade = (row: DemandRow) => number;

/** How much of something any plan can need. Lists go by the position of an open period. */
export interface Profile {
  during: Span[];
  /** The most from a period to the end. With stock, it is far below the sum of the periods' most. */
  onward: number[];
  leastInAll: number;
}

/** What one plant's recipes use of one ingredient, and what is demanded of it if it is an intermediate. */
export interface Need extends Profile {
  plant: string;
  ingredient: string;
}

export interface Way {
  plant: string;
  recipe: Recipe;
}

/** A product to make in each period, at one plant or at whichever is cheapest. */
export interface Job extends Profile {
  kind: "demand" | "stocked" | "intermediate";
  plant: string | undefined;
  product: string;
  demand: Span[];
  ways: Way[][];
}

/** Every bound of the model comes from here. Users come before the intermediates that they use. */
export class Needs {
  readonly jobs: Job[] = [];
  readonly #needs = new Map<string, Need>();
  readonly #index: CaseIndex;

  constructor(index: CaseIndex, leastMade: LeastMade = (row) => row.quantity) {
    this.#index = index;
    const positions = new Map(index.openPeriods.map((period, at) => [period, at]));
    const wanted = new Map<string, { plant?: string; product: string; demand: Span[] }>();
    const demandFor = (plant: string | undefined, product: string): Span[] =>
      getOrAdd(wanted, keyOf(plant, product), () => ({ plant, product, demand: this.#nothing() }))
        .demand;
    for (const row of index.demand) {
      const at = positions.get(row.period);
      if (at !== undefined && row.quantity > 0)
        demandFor(row.plant, row.product)[at] = { least: leastMade(row), most: row.quantity };
    }
    for (const { plant, kind, item } of index.stocks)
      if (kind === "product") demandFor(plant, item);
      else this.#needOf(plant, item);

    for (const { plant, product, demand } of wanted.values())
      if (!index.isMade(product)) this.#addProduct(plant, product, demand);
    for (const product of usersFirst(index))
      for (const plant of index.plants)
        this.#addIntermediate(plant, product, wanted.get(keyOf(plant, product))?.demand);
  }

  get all(): Iterable<Need> {
    return this.#needs.values();
  }

  of(plant: string, ingredient: string): Need {
    return this.#needs.get(keyOf(plant, ingredient)) ?? this.#noNeed(plant, ingredient);
  }

  /** The most that a plant can need in all periods, with the stock that it must end with. */
  mostInAll(plant: string, ingredient: string): number {
    const closing = this.#index.stockOf(plant, ingredient, "ingredient")?.closing ?? 0;
    return (this.of(plant, ingredient).onward[0] ?? 0) + closing;
  }

  #nothing(): Span[] {
    return this.#index.openPeriods.map(() => ({ least: 0, most: 0 }));
  }

  #noNeed(plant: string, ingredient: string): Need {
    return { plant, ingredient, ...profileOf(this.#nothing()) };
  }

  #needOf(plant: string, ingredient: string): Need {
    return getOrAdd(this.#needs, keyOf(plant, ingredient), () => this.#noNeed(plant, ingredient));
  }

  #addProduct(plant: string | undefined, product: string, demand: Span[]): void {
    const stock = plant === undefined ? undefined : this.#index.stockOf(plant, product, "product");
    const asked = profileOf(demand);
    if (!stock) return this.#addJob({ kind: "demand", plant, product, demand, ...asked });
    const { opening, closing, max } = stock;
    const inAll = Math.max(0, (asked.onward[0] ?? 0) + closing - opening);
    const onward = asked.onward.map((rest) => Math.min(inAll, rest + closing));
    const during = demand.map(({ most }, at) => ({
      least: 0,
      most: Math.min(onward[at] ?? 0, most + max),
    }));
    const leastInAll = Math.max(0, asked.leastInAll + closing - opening);
    this.#addJob({ kind: "stocked", plant, product, demand, during, onward, leastInAll });
  }

  /** Surplus is never made, so no more is made than is needed. What cannot be bought must be made. */
  #addIntermediate(plant: string, product: string, asked: Span[] | undefined): void {
    const index = this.#index;
    if (!asked && !this.#needs.has(keyOf(plant, product))) return;
    const demand = asked ?? this.#nothing();
    const need = this.#needOf(plant, product);
    addProfile(need, profileOf(demand));
    const stock = index.stockOf(plant, product, "ingredient");
    const isSold = index.openPeriods.map((at) => index.openSources(plant, product, at).length > 0);
    const inAll = this.mostInAll(plant, product);
    const during = need.during.map(({ least, most }, at) =>
      stock
        ? { least: 0, most: Math.min(inAll, most + stock.max) }
        : { least: isSold[at] ? 0 : least, most },
    );
    const onward = need.onward.map((rest) => (stock ? inAll : rest));
    const toMake = need.leastInAll + (stock ? stock.closing - stock.opening : 0);
    const leastInAll = isSold.includes(true) ? 0 : Math.max(0, toMake);
    this.#addJob({ kind: "intermediate", plant, product, demand, during, onward, leastInAll });
  }

  /** Each job chooses its ways alone, so the jobs' extremes add up. */
  #addJob(job: Omit<Job, "ways">): void {
    const index = this.#index;
    const { plant, product, during } = job;
    const ways = index.openPeriods.map((period, at) =>
      during[at]?.most ? index.waysToMake({ plant, product, period, quantity: 1 }) : [],
    );
    this.jobs.push({ ...job, ways });

    const parts = ways.flatMap((own, at) =>
      own.flatMap((way) =>
        [...way.recipe.parts].map(([part, amount]) => ({ at, plant: way.plant, part, amount })),
      ),
    );
    const wayCount = sum(ways, (own) => own.length);
    for (const own of groupBy(parts, (each) => keyOf(each.plant, each.part)).values()) {
      const used = this.#nothing();
      for (const [at, amounts] of groupBy(own, (each) => each.at)) {
        const [unit, made] = [spanOf(amounts, ways[at]?.length), required(during[at])];
        used[at] = { least: unit.least * made.least, most: unit.most * made.most };
      }
      const [unit, byPeriod] = [spanOf(own, wayCount), profileOf(used)];
      const first = required(own[0]);
      addProfile(this.#needOf(first.plant, first.part), {
        during: used,
        onward: byPeriod.onward.map((rest, at) =>
          Math.min(rest, unit.most * (job.onward[at] ?? 0)),
        ),
        leastInAll: Math.max(byPeriod.leastInAll, unit.least * job.leastInAll),
      });
    }
  }
}

/** The range of one ingredient's amounts. It starts at 0 unless every way uses it. */
export function spanOf(uses: { amount: number }[], ways = 0): Span {
  const span = { least: uses.length === ways ? Infinity : 0, most: 0 };
  for (const { amount } of uses) {
    span.least = Math.min(span.least, amount);
    span.most = Math.max(span.most, amount);
  }
  return span;
}

export function profileOf(during: Span[]): Profile {
  let rest = 0;
  const onward = during.toReversed().map(({ most }) => (rest += most));
  return { during, onward: onward.reverse(), leastInAll: sum(during, ({ least }) => least) };
}

function addProfile(total: Profile, more: Profile): void {
  total.during.forEach((span, at) => {
    span.least += more.during[at]?.least ?? 0;
    span.most += more.during[at]?.most ?? 0;
    total.onward[at] = (total.onward[at] ?? 0) + (more.onward[at] ?? 0);
  });
  total.leastInAll += more.leastInAll;
}

function usersFirst(index: CaseIndex): string[] {
  const partsFirst = new Set<string>();
  const visit = (item: string): void => {
    if (partsFirst.has(item) || !index.isMade(item)) return;
    for (const { parts } of index.recipesOf(item)) for (const part of parts.keys()) visit(part);
    partsFirst.add(item);
  };
  for (const item of index.intermediates) visit(item);
  return [...partsFirst].reverse();
}

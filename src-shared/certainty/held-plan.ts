import { inPeriod } from "../case/balance.ts";
import { indexOf, type CaseIndex } from "../case/case-index.ts";
import { lowered } from "../case/lower.ts";
import type { StockKind } from "../case/stocks.ts";
import type { Case, DemandRow } from "../case/types.ts";
import { getOrAdd, greatest, keyOf, required, sum } from "../collections.ts";
import type { Plan, Production, Purchase } from "../pricing/types.ts";
import { learnMixes, type Mix, type Slot, type Span, type Supply } from "./mixes.ts";
import { cheapestSupply } from "./supply.ts";

export interface Stretched extends Plan {
  /** What holding stock and unused goods cost. */
  ownCost: number;
}

/**
 * A plan's mixes, to be kept under another demand: each product's recipes and plants, and each
 * plant's sources of each ingredient. Stock is used first in, first out, so that what is bought
 * ahead stretches with the period that it is bought for. Periods that are over stay as they are.
 */
export class HeldPlan {
  readonly #index: CaseIndex;
  readonly #spans = new Map<string, Span>();
  /** By how many recipes lie above an item, so that its need is whole before it is met. */
  readonly #levels: Span[][] = [];
  readonly #supplies: Supply[] = [];
  readonly #past: Purchase[] = [];
  readonly #depths = new Map<string, number>();
  readonly #plantMixes = new Map<string, [Slot, number][]>();
  readonly #targets = new WeakMap<DemandRow, [Slot, number][]>();

  constructor(data: Case, { production, purchases }: Plan) {
    const index = (this.#index = indexOf(lowered(data)));
    for (const { plant, item, kind } of index.stocks)
      this.#slot(plant, item, index.openPeriods[0], kind);
    for (const row of [...production, ...purchases])
      if ("spot" in row && index.isOver(row.period)) this.#past.push(row);
      else if (row.quantity > 0) this.#add(row);
    for (const { quantity, uses } of this.#supplies)
      for (const [slot, amount] of uses) slot.need += amount * quantity;
    for (const { plant, product, period, quantity } of index.demand)
      if (plant !== undefined) this.#made(plant, product, period).need += quantity;
    for (const row of index.demand) if (row.plant === undefined) this.#learnPlants(row);
    for (const span of this.#spans.values()) learnMixes(span);
  }

  /** For a world's demand and opening stock. `factorOf` multiplies each row of its demand. */
  stretched(world: CaseIndex, factorOf: (row: DemandRow) => number = () => 1): Stretched {
    for (const supply of this.#supplies) supply.quantity = 0;
    for (const { slots } of this.#spans.values()) for (const slot of slots) slot.need = 0;
    for (const row of world.demand)
      for (const [slot, part] of row.quantity > 0 ? this.#targetsOf(row) : [])
        slot.need += part * row.quantity * factorOf(row);
    let ownCost = world.past.holdingCost;
    for (const level of this.#levels)
      for (const span of level ?? []) ownCost += this.#meet(span, world);

    const plan: Stretched = { production: [], purchases: [...this.#past], ownCost };
    for (const { row, quantity } of this.#supplies) {
      if (quantity <= 0) continue;
      if ("spot" in row) plan.purchases.push({ ...row, quantity });
      else plan.production.push({ ...row, quantity });
    }
    return plan;
  }

  /** Meets a span's need, hands on what that uses, and returns the cost of what is left or held. */
  #meet(span: Span, world: CaseIndex): number {
    const { plant, item, slots, planned, kind } = span;
    const stock = span.stock && world.stockOf(plant, item, kind);
    const { opening = 0, closing = 0, holdingCost = 0 } = stock ?? {};
    const take = (mix: Mix, units: number): void => {
      for (const [supply, part] of mix) supply.quantity += part * units;
    };
    let inHand = opening;
    const short = (need: number): number => {
      const used = Math.min(need, inHand);
      inHand -= used;
      return need - used;
    };
    for (const slot of slots) {
      const units = short(slot.need);
      if (units > 0) take((slot.mix ??= this.#newMix(slot)), units);
    }
    const [last, units] = [required(slots.at(-1)), short(closing)];
    if (units > 0)
      take(span.closing.length > 0 ? span.closing : (last.mix ??= this.#newMix(last)), units);
    const need = sum(slots, (slot) => slot.need) + closing;
    take(span.extra, planned > 0 ? need / planned : 1);

    let [held, cost] = [opening, 0];
    for (const slot of slots) {
      for (const { quantity, uses } of slot.supplies) {
        held += quantity;
        for (const [part, amount] of uses) part.need += amount * quantity;
      }
      held -= slot.need;
      cost += holdingCost * Math.max(0, held);
    }
    const unused = kind === "ingredient" ? Math.max(0, held - closing) : 0;
    return cost + this.#index.case.options.surplusCost * unused;
  }

  #newMix({ span: { plant, item, kind }, period }: Slot): Mix {
    const row = cheapestSupply(this.#index, [{ plant, item, period }], kind);
    return row ? [[this.#add(row), 1]] : [];
  }

  #add(given: Production | Purchase): Supply {
    const { plant, period, quantity } = given;
    const supply: Supply = { row: bareRow(given), quantity, uses: [] };
    if ("spot" in given) this.#slot(plant, given.ingredient, period).supplies.push(supply);
    else {
      this.#made(plant, given.product, period).supplies.push(supply);
      for (const [part, amount] of this.#index.recipe(given.product, given.recipe)?.parts ?? [])
        supply.uses.push([this.#slot(plant, part, period), amount]);
    }
    this.#supplies.push(supply);
    return supply;
  }

  /** A row with no plant is made wherever the plan makes more than the plant's own demand. */
  #learnPlants({ product, period }: DemandRow): void {
    const beyond = this.#index.plants.flatMap((plant): [Slot, number][] => {
      const slot = this.#made(plant, product, period);
      const more = sum(slot.supplies, ({ quantity }) => quantity) - slot.need;
      return more > 1e-9 * slot.need ? [[slot, more]] : [];
    });
    const all = sum(beyond, ([, more]) => more);
    for (const [slot, more] of beyond) slot.need += more;
    const parts = beyond.map(([slot, more]): [Slot, number] => [slot, more / all]);
    if (all > 0) this.#plantMixes.set(keyOf(product, period), parts);
  }

  #targetsOf(row: DemandRow): [Slot, number][] {
    const { plant, product: item, period } = row;
    let targets = this.#targets.get(row);
    if (targets) return targets;
    if (plant === undefined) targets = this.#plantMixes.get(keyOf(item, period));
    if (!targets) {
      const places = this.#index.plants.map((at) => ({ plant: at, item, period }));
      const at = plant ?? cheapestSupply(this.#index, places, "product")?.plant;
      targets = at === undefined ? [] : [[this.#made(at, item, period), 1]];
    }
    this.#targets.set(row, targets);
    return targets;
  }

  #made(plant: string, product: string, period?: string): Slot {
    return this.#slot(plant, product, period, this.#index.isMade(product) ? undefined : "product");
  }

  #slot(plant: string, item: string, period?: string, kind: StockKind = "ingredient"): Slot {
    const stock = this.#index.stockOf(plant, item, kind);
    const { slots } = getOrAdd(this.#spans, keyOf(plant, item, kind, stock ? "" : period), () => {
      const span: Span = {
        plant,
        item,
        kind,
        stock,
        slots: [],
        closing: [],
        extra: [],
        planned: 0,
      };
      const { openPeriods } = this.#index;
      const periods = stock && openPeriods.length > 0 ? openPeriods : [period];
      span.slots = periods.map((each) => ({ span, period: each, need: 0, supplies: [] }));
      (this.#levels[kind === "product" ? 0 : this.#depthOf(item)] ??= []).push(span);
      return span;
    });
    return required(slots.find((slot) => slot.period === period) ?? slots[0]);
  }

  #depthOf(item: string): number {
    const index = this.#index;
    const uses = (made: string): boolean =>
      index.recipesOf(made).some(({ parts }) => parts.has(item));
    return getOrAdd(
      this.#depths,
      item,
      () => 1 + greatest(index.intermediates.filter(uses), (made) => this.#depthOf(made)),
    );
  }
}

function bareRow(row: Production | Purchase): Production | Purchase {
  if (!("spot" in row)) return row;
  const { plant, supplier, ingredient, period, quantity, spot } = row;
  return { plant, supplier, ingredient, ...inPeriod(period), quantity, spot };
}

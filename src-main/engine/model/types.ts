import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import type { Span } from "#shared/case/reach.ts";
import { Expression } from "../program/expression.ts";
import type { Program } from "../program/program.ts";

/** An expression, with the least and the most that any plan worth having can make of it. */
export interface Amount extends Span {
  value: Expression;
}

/** How much of a product one plant makes by one recipe. */
export interface Run {
  plant: string;
  product: string;
  recipe: string | null;
  period?: string;
  quantity: Expression;
}

/** Where, from whom, what and when something is bought. */
export type Place = Pick<Source, "plant" | "supplier" | "ingredient" | "period">;

/** How much of an ingredient one plant buys from one supplier in one period, on contract or spot. */
export interface Purchased extends Place {
  spot: boolean;
  quantity: Amount;
}

export interface Line extends Purchased {
  source: Source;
  /** After price breaks, before discount. */
  volume: Amount;
  outlet: Outlet;
  /** The most that it can hold beyond what is needed. */
  mostUnused: number;
  /** The number of multiples beyond the least. */
  lots?: Expression;
  /** 1 when anything is bought, where a minimum order needs a binary for that. */
  placed?: Expression;
}

/** The most that the lines of one market can buy together, and the most of it that is not needed. */
export interface Outlet {
  most: number;
  mostSurplus: number;
}

/** Expressions that are at most 0 in every plan, and above it at these relaxed values. */
export type Cuts = (values: Float64Array) => Expression[];

/** What a plan buys and uses, for reading the binaries off it. */
export interface Bought {
  used(plant: string, ingredient: string, period?: string): number;
  quantity(
    plant: string,
    supplier: string,
    ingredient: string,
    spot: boolean,
    period?: string,
  ): number;
  contract(supplier: string, plant?: string): { quantity: number; spend: number };
}

export function boughtAt(plan: Bought, place: Place, spot: boolean): number {
  return plan.quantity(place.plant, place.supplier, place.ingredient, spot, place.period);
}

/** A binary or a count of lots, with its meaning. */
export interface Switch {
  column: number;
  /** Whose terms it models, if one supplier's. */
  supplier?: string;
  /** Where it applies, if it is about a single lot, break or order, and not about the whole year. */
  place?: { plant: string; ingredient?: string; period?: string };
  /** Whether it counts lots, which a plan can be rounded to. */
  isCount?: boolean;
  valueIn(bought: Bought): number;
  /** Whether that value is above 0. */
  isOn(bought: Bought): boolean;
}

/** What every formulation gives the search. */
export interface PlanModel {
  name: string;
  program: Program;
  runs: Run[];
  lines: Purchased[];
  switches: Switch[];
  cuts?: Cuts;
}

type Owner = Pick<Switch, "supplier" | "place">;

/** A model while it is being built. */
export class Draft {
  readonly index: CaseIndex;
  readonly program: Program;
  readonly switches: Switch[] = [];

  constructor(index: CaseIndex, program: Program) {
    this.index = index;
    this.program = program;
  }

  /** Payment terms and the buyer's adjustment weigh all that is on a supplier's net invoice. */
  addToInvoice(supplier: string, money: Expression, factor = 1): void {
    this.program.addCost(money, factor * this.index.invoiceWeight(supplier));
  }

  addSwitch(label: string, { isOn, ...owner }: Owner & Pick<Switch, "isOn">): Expression {
    const column = this.program.columns.length;
    this.switches.push({ ...owner, column, isOn, valueIn: (bought) => Number(isOn(bought)) });
    return this.program.binary(label);
  }

  addCount(
    label: string,
    most: number,
    { valueIn, ...owner }: Owner & Pick<Switch, "valueIn">,
  ): Expression {
    if (most === 0) return new Expression();
    const column = this.program.columns.length;
    this.switches.push({
      ...owner,
      column,
      isCount: true,
      isOn: (bought) => valueIn(bought) > 0,
      valueIn: (bought) => Math.min(most, valueIn(bought)),
    });
    return this.program.wholeNumber(label, most);
  }
}

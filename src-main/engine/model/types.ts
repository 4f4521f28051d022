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
  quantity: Expression;
}

/** How much of an ingredient one plant buys from one supplier, on contract or spot. */
export interface Purchased {
  plant: string;
  supplier: string;
  ingredient: string;
  spot: boolean;
  quantity: Amount;
}

export interface Line extends Purchased {
  source: Source;
  /** After price breaks, before discount. */
  volume: Amount;
  /** The most that it can hold beyond what recipes use, by orders or overbuying. */
  mostUnused: number;
}

/** What a plan buys and uses, for reading the binaries off it. */
export interface Bought {
  used(plant: string, ingredient: string): number;
  quantity(plant: string, supplier: string, ingredient: string, spot: boolean): number;
  contract(supplier: string, plant?: string): { quantity: number; spend: number };
}

/** A binary or a count of lots, with its meaning. */
export interface Switch {
  column: number;
  /** Whose terms it models, if one supplier's. */
  supplier?: string;
  /** Whether it counts lots, which a plan can be rounded to. */
  isCount?: boolean;
  valueIn(bought: Bought): number;
}

/** What every formulation gives the search. */
export interface PlanModel {
  name: string;
  program: Program;
  runs: Run[];
  lines: Purchased[];
  switches: Switch[];
}

type Owner = Pick<Switch, "supplier">;

/** A model while it is being built. */
export class Draft {
  readonly index: CaseIndex;
  readonly program: Program;
  readonly switches: Switch[] = [];

  constructor(index: CaseIndex, program: Program) {
    this.index = index;
    this.program = program;
  }

  addSwitch(
    label: string,
    { isOn, ...owner }: Owner & { isOn(bought: Bought): boolean },
  ): Expression {
    const column = this.program.columns.length;
    this.switches.push({ ...owner, column, valueIn: (bought) => Number(isOn(bought)) });
    return this.program.wholeNumber(label, 1);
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
      valueIn: (bought) => Math.min(most, valueIn(bought)),
    });
    return this.program.wholeNumber(label, most);
  }
}

import { exceeds } from "#shared/pricing/tolerance.ts";
import { Expression } from "./expression.ts";

export interface Column {
  /** The family that it belongs to, for an exported model. */
  label: string;
  lower: number;
  upper: number;
  cost: number;
  /** Whether it takes whole numbers only. */
  whole: boolean;
  /** Whether those are 0 and 1. */
  binary: boolean;
}

export interface Row {
  label: string;
  lower: number;
  upper: number;
  columns: number[];
  weights: number[];
}

/** A mixed-integer program that minimises cost, in the case's own units. */
export class Program {
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];
  fixedCost = 0;
  /** Set when a row with no columns fails, so that no solver is needed to say "no plan". */
  contradictory = false;

  /** Every column has a finite upper bound: scaling and the big-M rows depend on it. */
  variable(label: string, upper: number, lower = 0): Expression {
    if (upper <= lower) return new Expression(lower);
    const column = { label, lower, upper, cost: 0, whole: false, binary: false };
    return Expression.of(this.columns.push(column) - 1);
  }

  binary(label: string): Expression {
    return this.wholeNumber(label, 1);
  }

  wholeNumber(label: string, upper: number): Expression {
    const column = { label, lower: 0, upper, cost: 0, whole: true, binary: upper === 1 };
    return Expression.of(this.columns.push(column) - 1);
  }

  addCost(expression: Expression, factor = 1): void {
    this.fixedCost += factor * expression.constant;
    expression.columns.forEach((at, term) => {
      const column = this.columns[at];
      if (column) column.cost += factor * (expression.weights[term] ?? 0);
    });
  }

  atMost(label: string, left: Expression, right: Expression | number): void {
    this.#addRow(label, left, right, "<=");
  }

  atLeast(label: string, left: Expression, right: Expression | number): void {
    this.#addRow(label, left, right, ">=");
  }

  equal(label: string, left: Expression, right: Expression | number): void {
    this.#addRow(label, left, right, "=");
  }

  #addRow(
    label: string,
    left: Expression,
    right: Expression | number,
    sense: "<=" | ">=" | "=",
  ): void {
    const difference = left.minus(right);
    const merged = new Map<number, number>();
    difference.columns.forEach((column, at) =>
      merged.set(column, (merged.get(column) ?? 0) + (difference.weights[at] ?? 0)),
    );
    for (const [column, weight] of merged) if (weight === 0) merged.delete(column);
    if (merged.size === 0) {
      const limit = typeof right === "number" ? right : right.constant;
      if (sense !== ">=" && exceeds(left.constant, limit)) this.contradictory = true;
      if (sense !== "<=" && exceeds(limit, left.constant)) this.contradictory = true;
      return;
    }
    this.rows.push({
      label,
      lower: sense === "<=" ? -Infinity : -difference.constant,
      upper: sense === ">=" ? Infinity : -difference.constant,
      columns: [...merged.keys()],
      weights: [...merged.values()],
    });
  }
}

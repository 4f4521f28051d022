/** A constant plus weighted columns. A column may appear more than once. */
export class Expression {
  constant: number;
  readonly columns: number[] = [];
  readonly weights: number[] = [];

  constructor(constant = 0) {
    this.constant = constant;
  }

  static of(column: number): Expression {
    const expression = new Expression();
    expression.columns.push(column);
    expression.weights.push(1);
    return expression;
  }

  get isConstant(): boolean {
    return this.columns.length === 0;
  }

  /** Adds `factor × term` in place. */
  add(term: Expression | number, factor = 1): this {
    if (factor === 0) return this;
    if (typeof term === "number") {
      this.constant += factor * term;
      return this;
    }
    this.constant += factor * term.constant;
    term.columns.forEach((column, at) => {
      this.columns.push(column);
      this.weights.push(factor * (term.weights[at] ?? 0));
    });
    return this;
  }

  /** `this + factor × term`, as a new expression. */
  plus(term: Expression | number, factor = 1): Expression {
    return new Expression().add(this).add(term, factor);
  }

  minus(term: Expression | number, factor = 1): Expression {
    return this.plus(term, -factor);
  }

  valueAt(values: ArrayLike<number>): number {
    return this.columns.reduce(
      (total, column, at) => total + (this.weights[at] ?? 0) * (values[column] ?? 0),
      this.constant,
    );
  }
}

export function total<T>(items: Iterable<T>, term: (item: T) => Expression): Expression {
  const expression = new Expression();
  for (const item of items) expression.add(term(item));
  return expression;
}

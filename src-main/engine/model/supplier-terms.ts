import { getOrAdd, groupBy, keyOf } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import { boughtAt, type Draft, type Line, type Switch } from "./types.ts";

/** 1 when anything is bought on these lines, all of one supplier. */
export type Sells = (lines: Line[], place?: Switch["place"]) => Expression;

/** buy ≤ most × sells, for each line. Terms that ask about the same lines share one binary. */
export function sellsOf(draft: Draft): Sells {
  const made = new Map<string, Expression>();
  const keyOfLines = (lines: Line[]): string =>
    keyOf(
      lines[0]?.supplier,
      lines.map((line) => keyOf(line.plant, line.ingredient, line.period)).join(),
    );
  return (lines, place) =>
    getOrAdd(made, keyOfLines(lines), () => {
      if (lines.some((line) => line.quantity.least > 1e-9 * line.quantity.most))
        return new Expression(1);
      const sells = draft.addSwitch("sells", {
        supplier: lines[0]?.supplier,
        place,
        isOn: (plan) => lines.some((line) => boughtAt(plan, line, line.spot) > 0),
      });
      for (const { quantity, placed } of lines)
        draft.program.atMost(
          "sells",
          placed ? placed.minus(sells) : quantity.value.minus(sells, quantity.most),
          0,
        );
      return sells;
    });
}

/** A supplier that sells anything is paid its fixed cost, and Σ buy ≥ minimum × sells. */
export function addSupplierTerms({ index, program }: Draft, lines: Line[], sells: Sells): void {
  for (const [supplier, own] of groupBy(lines, (line) => line.supplier)) {
    const { fixedCost = 0, minQuantity = 0, excluded } = index.termsOf(supplier);
    if (fixedCost > 0) program.addCost(sells(own), fixedCost);
    if (minQuantity > 0 && !excluded)
      program.atLeast(
        "minimum",
        total(own, (line) => line.quantity.value),
        new Expression().add(sells(own), minQuantity),
      );
  }
}

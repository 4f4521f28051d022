import { describe, expect, test } from "vitest";
import { ON_SUPPLIERS_PAGE, scheduleChanges, termChanges } from "#shared/brief/terms.ts";
import { QUOTED_TABLES } from "#shared/case/currency.ts";
import { emptyCase, type Case } from "#shared/case/types.ts";
import { changeSchema, kindOf } from "#shared/changes/change.ts";
import type { Cell, Column, DraftRow } from "#shared/columns/column.ts";
import { LAYOUTS, valueColumns, type ClauseTable } from "#shared/comparison/clauses.ts";
import { termsThatDiffer } from "#shared/comparison/terms-that-differ.ts";
import { formatterFor } from "#shared/format.ts";
import { QUOTE_TABLES } from "#shared/import/meanings.ts";
import { CORE_COLUMNS } from "#shared/terms/core.ts";
import { TERM_IDS, TERMS } from "#shared/terms/list.ts";
import type { Columns } from "#shared/terms/term.ts";
import { quoteBetween } from "./quote.ts";

const format = formatterFor({ currency: "EUR", unit: "t" }, "en");
const SUPPLIERS_OWN: readonly string[] = QUOTED_TABLES;
const base: Case = {
  ...emptyCase("Terms"),
  currency: "EUR",
  unit: "t",
  demand: [{ product: "A", quantity: 1 }],
  offers: [{ supplier: "A", ingredient: "A", price: 1 }],
};

function cellFor({ type, choices }: Column, isOther: boolean): Cell {
  if (type === "flag") return isOther;
  if (choices) return choices[Number(isOther)] ?? "";
  if (type === "number" || type === "rate") return isOther ? 0.5 : 0.25;
  return isOther ? "B" : "A";
}

/** Two cases that differ in one cell alone, made from the declarations. */
function differingIn(table: ClauseTable, column: Column): [Case, Case] {
  const needed = [CORE_COLUMNS as Columns, ...TERM_IDS.map((id) => TERMS[id].columns)]
    .flatMap((columns) => columns[table] ?? [])
    .filter((one) => one.required || ["price", "rate"].includes(one.key));
  const withCell = (isOther: boolean): Case => {
    const row: DraftRow = Object.fromEntries(needed.map((one) => [one.key, cellFor(one, false)]));
    row[column.key] = cellFor(column, isOther);
    return { ...base, [table]: table === "options" ? row : [row] };
  };
  return [withCell(false), withCell(true)];
}

const cells = TERM_IDS.flatMap((id) =>
  (Object.keys(TERMS[id].columns) as ClauseTable[])
    .filter((table) => LAYOUTS[table])
    .flatMap((table) =>
      valueColumns(table)
        .filter(({ term }) => term === id)
        .map((column) => ({ id, table, key: column.key, cases: differingIn(table, column) })),
    ),
);

test("the walk reaches the terms' cells", () => {
  expect(cells.map(({ key }) => key)).toEqual(
    expect.arrayContaining(["freight", "kind", "overbuy"]),
  );
});

describe.each(cells)("$id, $key in $table", ({ id, table, cases: [before, after] }) => {
  test("Compare shows the difference, unless it only keeps a past purchase at its cost", () => {
    const rows = termsThatDiffer([before, after], format);
    expect(rows.map(({ texts }) => new Set(texts).size)).toEqual(
      id === "pastPeriods" && table === "ordered" ? [] : [2],
    );
  });

  test("the supplier's page shows it, unless it is the buyer's own", () => {
    expect({
      listed: termChanges(before, after, "A", format).length > 0,
      drawn: scheduleChanges(before, after, "A").length > 0,
    }).toEqual({
      listed: ON_SUPPLIERS_PAGE[id] === "listed" && SUPPLIERS_OWN.includes(table),
      drawn: ON_SUPPLIERS_PAGE[id] === "drawn",
    });
  });

  if ([...QUOTE_TABLES, "deals", "currencies"].includes(table) && id !== "excluded")
    test("a quote lists it, and its changes make it", () => {
      const { changes, differences } = quoteBetween(before, after);
      expect(differences.map((one) => one.before !== one.after)).toEqual([true]);
      const revised = changes
        .map((change) => changeSchema.parse(change))
        .reduce((data, change) => kindOf(change).apply(data, change), before);
      expect(termsThatDiffer([revised, after], format)).toEqual([]);
    });
});

test("a rule that one case alone applies is a term that differs", () => {
  const ruled: Case = { ...base, rules: [{ measure: "suppliers", max: 1 }] };
  expect(termsThatDiffer([base, ruled], format).map(({ texts }) => texts)).toEqual([
    [null, "Applies"],
  ]);
});

import { greatest } from "#shared/collections.ts";
import type { Column, Program, Row } from "./program.ts";

// The solver's tolerances are absolute, so every case is brought to these sizes, in any units.
const COLUMN_SIZE = 2 ** 6;
const ROW_SIZE = 2 ** 10;
const COST_SIZE = 2 ** 20;

export interface ScaledRows {
  rowLower: Float64Array;
  rowUpper: Float64Array;
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
}

/** A program as sparse arrays. Multiply by a unit to get back to the case's own figures. */
export interface ScaledProgram extends ScaledRows {
  columnUnits: Float64Array;
  costUnit: number;
  offset: number;
  cost: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  integrality: Int32Array;
}

/** Powers of two scale without rounding. */
function unitFor(size: number, wanted: number): number {
  return size > 0 && size < Infinity ? 2 ** Math.round(Math.log2(size / wanted)) : 1;
}

/** `typicalCost` is about what a plan costs. With `keepUnits`, nothing is scaled. */
export function scale(program: Program, typicalCost: number, keepUnits = false): ScaledProgram {
  const { columns, rows } = program;
  const unit = keepUnits ? (): number => 1 : unitFor;
  // In another unit, a whole number would no longer be one.
  const columnUnits = Float64Array.from(columns, ({ whole, upper }) =>
    whole ? 1 : unit(upper, COLUMN_SIZE),
  );
  const unitOf = (column: number): number => columnUnits[column] ?? 1;
  const costUnit = unit(
    typicalCost || greatest(columns, ({ cost, upper }) => Math.abs(cost * upper)),
    COST_SIZE,
  );

  return {
    columnUnits,
    costUnit,
    offset: program.fixedCost / costUnit,
    cost: Float64Array.from(columns, ({ cost }, at) => (cost * unitOf(at)) / costUnit),
    lower: Float64Array.from(columns, ({ lower }, at) => lower / unitOf(at)),
    upper: Float64Array.from(columns, ({ upper }, at) => upper / unitOf(at)),
    integrality: Int32Array.from(columns, ({ whole }) => Number(whole)),
    ...scaleRows(rows, columns, columnUnits, keepUnits),
  };
}

export function scaleRows(
  rows: Row[],
  columns: Column[],
  columnUnits: Float64Array,
  keepUnits = false,
): ScaledRows {
  const unitOf = (column: number): number => columnUnits[column] ?? 1;
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, at) => (starts[at + 1] = (starts[at] ?? 0) + row.columns.length));
  const indices = new Int32Array(starts[rows.length] ?? 0);
  const values = new Float64Array(indices.length);
  const [rowLower, rowUpper] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  rows.forEach((row, at) => {
    const start = starts[at] ?? 0;
    let size = 0;
    row.columns.forEach((column, term) => {
      size = Math.max(size, Math.abs((row.weights[term] ?? 0) * (columns[column]?.upper ?? 0)));
    });
    const rowUnit = keepUnits ? 1 : unitFor(size, ROW_SIZE);
    indices.set(row.columns, start);
    row.columns.forEach((column, term) => {
      values[start + term] = ((row.weights[term] ?? 0) * unitOf(column)) / rowUnit;
    });
    rowLower[at] = row.lower / rowUnit;
    rowUpper[at] = row.upper / rowUnit;
  });

  return { rowLower, rowUpper, starts, indices, values };
}

import { formatMeasure } from "#shared/case/rule-sentence.ts";
import { isShare } from "#shared/case/tables.ts";
import type { Measure } from "#shared/case/types.ts";
import type { Change } from "#shared/changes/change.ts";
import type { Formatter } from "#shared/format.ts";

/** One limit that a buyer could loosen, as a single number. */
export interface Requirement<Row extends object = object> {
  kind: "rule" | "capacity" | "minimum" | "lot" | "room" | "closing" | "overbuy" | "demand";
  /** The row that states it. */
  row: Row;
  /** Which bound it is. */
  side: "min" | "max";
  value: number;
  /** The value at which it no longer limits anything. */
  loosest: number;
  /** The finest step that is worth proposing, where the measure has one. */
  step?: number;
  sentence: string;
  /** The cells of its row that give it another value. */
  cellsAt(value: number): Partial<Row>;
  /**
   * The change that sets it to `value`, and a sentence that tells the buyer to. `current` is its
   * row, as the changes before this one have left it.
   */
  loosenedTo(value: number, current?: Row): { sentence: string; change: Change };
}

/** Requirements with the values that they take for one question. The others keep their own. */
export type Loosening = ReadonlyMap<Requirement, number>;

export const limitAt = (value: number): number | undefined =>
  value < Infinity ? value : undefined;

const MOST_DECIMALS = 12;

/** A remedy's new limit is shown in full: rounded, it could fall on the side that has no plan. */
export function inFull(value: number, format: Formatter, measure: Measure = "quantity"): string {
  if (isShare(measure) || measure === "suppliers") return formatMeasure(measure, value, format);
  let decimals = 0;
  while (decimals < MOST_DECIMALS && Number(value.toFixed(decimals)) !== value) decimals++;
  if (measure !== "volume") return format.fixed(decimals).quantity(value);
  return format.fixed(decimals === 1 ? 2 : decimals).price(value);
}

import type { NameKind } from "#shared/case/types.ts";
import type { Meaning } from "#shared/import/meanings.ts";
import type { SheetColumn } from "../layout/columns.ts";

/** Where one record stands in a row. A list has one slot; a matrix has one for each column. */
export interface Slot {
  columns: Partial<Record<Meaning, SheetColumn>>;
  /** The name that its header gives. */
  names: Partial<Record<NameKind, string>>;
  /** The tier that its header gives. */
  tier?: string;
  /** The month or quarter that its header gives. */
  period?: string;
  /** The kind of name that stands beside each value in the row, as in "Supplier 1, Price 1". */
  beside?: NameKind;
}

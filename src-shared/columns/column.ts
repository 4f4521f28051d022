import { capitalised, type Formatter } from "../format.ts";

export type NameKind = "plant" | "product" | "recipe" | "ingredient" | "supplier";

export type Cell = string | number | boolean;
export type DraftRow = Record<string, Cell | undefined>;

/** In a rule's filter: each one separately. */
export const EACH = "*";

export interface Column {
  key: string;
  label: string;
  /** A `rate` is a fraction below 1; every `number` is 0 or more. */
  type: "name" | "number" | "rate" | "choice" | "flag";
  required?: boolean;
  /** What a name column names. */
  names?: NameKind;
  /** The first choice is the default where the column is optional. */
  choices?: readonly string[];
  /** What a number counts. Absent where that depends on the row, or on nothing. */
  unit?: "quantity" | "price" | "money";
  help: string;
  /** The cell inside a sentence, with `{}` for its value: "a fixed cost of {}". */
  phrase?: string;
}

type Keyed<Key extends string, Type extends Column["type"]> = Column & { key: Key; type: Type };

export function name<Key extends NameKind>(key: Key, help: string): Keyed<Key, "name"> {
  return { key, label: capitalised(key), type: "name", names: key, help };
}

export function number<Key extends string>(
  key: Key,
  label: string,
  unit: Column["unit"],
  help: string,
): Keyed<Key, "number"> {
  return { key, label, type: "number", unit, help };
}

export function rate<Key extends string>(
  key: Key,
  label: string,
  help: string,
): Keyed<Key, "rate"> {
  return { key, label, type: "rate", help };
}

export function flag<Key extends string>(
  key: Key,
  label: string,
  help: string,
): Keyed<Key, "flag"> {
  return { key, label, type: "flag", help };
}

export function choice<Key extends string, Choice extends string>(
  key: Key,
  label: string,
  choices: readonly Choice[],
  help: string,
): Keyed<Key, "choice"> & { choices: readonly Choice[] } {
  return { key, label, type: "choice", choices, help };
}

export function needed<C extends Column>(column: C): C & { required: true } {
  return { ...column, required: true };
}

export function phrased<C extends Column>(column: C, phrase: string): C {
  return { ...column, phrase };
}

export type ValueOf<C extends Column> = C extends { type: "choice"; choices: infer List }
  ? List extends readonly string[]
    ? List[number]
    : never
  : C extends { type: "number" | "rate" }
    ? number
    : C extends { type: "flag" }
      ? boolean
      : string;

type Flat<T> = { [Key in keyof T]: T[Key] };

/** The row that a union of columns describes. */
export type RowOf<C extends Column> = Flat<
  { [One in C as One extends { required: true } ? One["key"] : never]: ValueOf<One> } & {
    [One in C as One extends { required: true } ? never : One["key"]]?: ValueOf<One>;
  }
>;

/** A cell's value as people read it: "€1,450", "2%", "yes". */
export function formatCell(column: Column, value: Cell, format: Formatter): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string") return value;
  if (column.type === "rate") return format.percent(value, 2);
  return column.unit ? format[column.unit](value) : format.number(value);
}

/** The phrases of the cells that a row has: "a fixed cost of €500", "a minimum of 20 t". */
export function phrasesOf(columns: readonly Column[], row: DraftRow, format: Formatter): string[] {
  return columns.flatMap((column) => {
    const value = row[column.key];
    if (value === undefined || column.phrase === undefined) return [];
    return column.phrase.replace("{}", () => formatCell(column, value, format));
  });
}

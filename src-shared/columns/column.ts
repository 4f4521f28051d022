import { capitalised, type Formatter } from "../format.ts";

/** What is bought, made and sold, and where. */
export const NAME_KINDS = ["supplier", "plant", "ingredient", "product", "recipe"] as const;
/** Those, and the labels that rows refer to. A rename reaches them all. */
export const ALL_NAME_KINDS = [...NAME_KINDS, "category", "group", "period", "currency"] as const;
export type MainNameKind = (typeof NAME_KINDS)[number];
export type NameKind = (typeof ALL_NAME_KINDS)[number];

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
  /** What a name column names. Absent for free text. */
  names?: NameKind;
  /** What it may name instead. */
  orNames?: NameKind;
  /** A number that may not be 0. */
  positive?: true;
  /** A rate that may be below 0. */
  signed?: true;
  /** A threshold, whose unit is that of its row's `basis`. */
  byBasis?: true;
  /** It stands with the table's names, before the figures. */
  leads?: true;
  /** Not in the first release. It stays out of sight until it has data. */
  added?: true;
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

export function text<Key extends string>(
  key: Key,
  label: string,
  help: string,
): Keyed<Key, "name"> {
  return { key, label, type: "name", help };
}

/** An ingredient, or a category of them. */
export function goods<Key extends string>(
  key: Key,
  label: string,
  help: string,
): Keyed<Key, "name"> {
  return { key, label, type: "name", names: "ingredient", orNames: "category", help };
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

export const positive = <C extends Column>(column: C): C => ({ ...column, positive: true });
export const signed = <C extends Column>(column: C): C => ({ ...column, signed: true });
export const byBasis = <C extends Column>(column: C): C => ({ ...column, byBasis: true });
export const leading = <C extends Column>(column: C): C => ({ ...column, leads: true });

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

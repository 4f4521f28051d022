export interface Option<Value> {
  value: Value;
  label: string;
}

export function optionsOf(names: Iterable<string>): Option<string>[] {
  return [...names].map((name) => ({ value: name, label: name }));
}

/** The names, after a first choice that stands for all of them. */
export function allOr(all: string, names: Iterable<string>): Option<string | undefined>[] {
  return [{ value: undefined, label: all }, ...optionsOf(names)];
}

export interface Option<Value> {
  value: Value;
  label: string;
}

export function optionsOf(names: Iterable<string>): Option<string>[] {
  return [...names].map((name) => ({ value: name, label: name }));
}

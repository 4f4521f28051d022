import { optionsOf, type Option } from "../../components/option.ts";

/** The names, after a first choice that stands for all of them. */
export function allOr(all: string, names: Iterable<string>): Option<string | undefined>[] {
  return [{ value: undefined, label: all }, ...optionsOf(names)];
}

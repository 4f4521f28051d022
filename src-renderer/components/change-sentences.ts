import { describeChange, type Change } from "#shared/changes/change.ts";
import type { Formatter } from "#shared/format.ts";

/** One sentence a change, in at most `most` lines: the last then counts the rest. */
export function changeSentences(changes: Change[], format: Formatter, most: number): string[] {
  const all = changes.map((change) => describeChange(change, format));
  if (all.length <= most) return all;
  return [...all.slice(0, most - 1), `and ${all.length - most + 1} more changes`];
}

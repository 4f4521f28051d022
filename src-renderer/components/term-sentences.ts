import type { Change } from "#shared/changes/change.ts";
import type { Formatter } from "#shared/format.ts";
import { changeSentences } from "./change-sentences.ts";

const MOST_CHANGES = 4;

export function termSentences(changes: Change[], format: Formatter): string[] {
  return changes.length > 0 ? changeSentences(changes, format, MOST_CHANGES) : ["Today's terms"];
}

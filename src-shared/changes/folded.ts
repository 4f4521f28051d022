import { likeRulesIn } from "../case/like-rules.ts";
import type { Case } from "../case/types.ts";
import type { Change } from "./change.ts";

/** What is told as one change, with the positions of those that it stands for. */
export function changeGroups(
  changes: readonly Change[],
  data: Case,
): { told: Change; positions: number[] }[] {
  return likeRulesIn([...changes.entries()], data, ([, change]) =>
    change.kind === "addRule" ? change.rule : undefined,
  ).map(({ entries, folded }) => ({
    told: folded ? { kind: "addRule", rule: folded } : entries[0][1],
    positions: entries.map(([position]) => position),
  }));
}

/** The changes as they are told, with a rule that is added item by item told once. Never apply them. */
export function foldedChanges(changes: readonly Change[], data: Case): Change[] {
  return changeGroups(changes, data).map(({ told }) => told);
}

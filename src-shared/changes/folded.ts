import { withLikeRulesFolded } from "../case/like-rules.ts";
import type { Case } from "../case/types.ts";
import type { Change } from "./change.ts";

/** The changes as they are told, with a rule that is added item by item told once. Never apply them. */
export function foldedChanges(changes: readonly Change[], data: Case): Change[] {
  return withLikeRulesFolded(
    changes,
    data,
    (change) => (change.kind === "addRule" ? change.rule : undefined),
    (rule) => ({ kind: "addRule", rule }),
  );
}

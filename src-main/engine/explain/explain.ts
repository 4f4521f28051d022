import { indexOf } from "#shared/case/case-index.ts";
import { isShare } from "#shared/case/tables.ts";
import type { Case, Rule } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { isSameRule } from "#shared/changes/buyer-kinds.ts";
import { groupBy } from "#shared/collections.ts";
import { countOf } from "#shared/format.ts";
import type { Conflict, NoPlanResult, Remedy } from "#shared/result.ts";
import type { Budget } from "../budget.ts";
import { costBeyondLimits } from "../model/overbuy.ts";
import { smallestConflict } from "./conflict.ts";
import { isFeasible, OutOfTime, type Loosening } from "./feasibility.ts";
import { leastLoosening } from "./least-loosening.ts";
import { requirementsOf, type Requirement } from "./requirements.ts";
import { describeUnsupplied, summarise } from "./summary.ts";

/** Of each kind of requirement in a conflict, this many are tried as remedies. */
const MOST_TRIED = 3;
const MOST_LISTED = 8;
const MOST_SECONDS = 20;

type Explanation = Pick<NoPlanResult, "reasons" | "conflicts" | "remedies">;

/** Filled as the search goes, so that what it has found outlasts a lack of time. */
interface Findings {
  conflicts: Requirement[][];
  /** Each one gives a plan. */
  loosenings: Loosening[];
}

/** Why a case has no plan, and the least loosenings that would give it one. */
export function explainNoPlan(given: Case, solveBudget: Budget): Explanation {
  const budget = solveBudget.part(MOST_SECONDS);
  const active = given.rules.filter((rule) => !rule.off);
  const rules = active.filter((rule, at) => active.findIndex((r) => isSameRule(r, rule)) === at);
  const data = { ...given, rules };
  const index = indexOf(data);
  const unsupplied = index.demand.filter(
    (row) => row.quantity > 0 && index.waysToMake(row).length === 0,
  );

  const findings: Findings = { conflicts: [], loosenings: [] };
  const remedies: Remedy[] = [];
  try {
    search(data, new Set(unsupplied), findings, budget);
    for (const loosening of findings.loosenings) {
      const remedy = remedyOf(loosening);
      const mended = applyChanges(given, remedy.changes).case;
      if (mended && isFeasible(mended, new Map(), budget)) remedies.push(remedy);
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }

  const conflicts: Conflict[] = [
    ...unsupplied.map((row) => ({ summary: describeUnsupplied(data, row), requirements: [] })),
    ...findings.conflicts.map((conflict) => ({
      summary: summarise(data, conflict, findings.loosenings),
      requirements: conflict.map(({ sentence }) => sentence),
    })),
  ];
  const reasons = [
    ...conflicts.map(({ summary, requirements }) =>
      [summary, ...requirements.map((sentence) => `${sentence}.`)].join(" "),
    ),
    ...remedies.map(({ sentence }, at) => `${at === 0 ? "To get a plan" : "Or"}: ${sentence}`),
  ];
  if (reasons.length === 0)
    reasons.push("No plan meets every demand, capacity and rule. No cause was found in time.");
  if (costBeyondLimits(index) < Infinity)
    reasons.push(
      "These share rules overlap, and plans that overbuy many times the demand were not searched.",
    );
  return { reasons, conflicts, remedies };
}

function search(data: Case, unsupplied: Set<object>, findings: Findings, budget: Budget): void {
  const all = requirementsOf(data);
  const loosened = new Map<Requirement, number>();
  for (const each of all) if (unsupplied.has(each.row)) loosened.set(each, 0);
  const holds = (...more: [Requirement, number][]): boolean =>
    isFeasible(data, new Map([...loosened, ...more]), budget);
  const leastFor = (each: Requirement): number | null =>
    leastLoosening(each, (value) => holds([each, value]));

  const dropped: Requirement[] = [];
  while (!holds()) {
    const open = all.filter((each) => !loosened.has(each));
    const found = smallestConflict(open, (kept) => {
      const keep = new Set(kept);
      const rest = open.filter((each) => !keep.has(each));
      return isFeasible(
        data,
        new Map([...loosened, ...rest.map((each) => [each, each.loosest] as const)]),
        budget,
      );
    });
    const conflict = withoutBystander(found);
    const [first] = conflict;
    if (!first) return;
    findings.conflicts.push(conflict);
    if (dropped.length === 0) {
      for (const each of likeliestOf(conflict)) {
        const value = leastFor(each);
        if (value !== null) findings.loosenings.push(new Map([...loosened, [each, value]]));
      }
      if (findings.loosenings.length > 0) return;
    }
    // No one loosening is enough. Drop one requirement a conflict, then take back all that can be.
    dropped.push(first);
    loosened.set(first, first.loosest);
  }
  for (const each of dropped)
    if (holds([each, each.value])) loosened.delete(each);
    else loosened.set(each, leastFor(each) ?? each.loosest);
  if (loosened.size > 0) findings.loosenings.push(loosened);
}

/** Shares can only conflict once something is bought, but it does not matter what. */
function withoutBystander(conflict: Requirement[]): Requirement[] {
  const shares = conflict.filter(
    ({ kind, row }) => kind === "rule" && isShare((row as Rule).measure),
  );
  const others = conflict.filter((each) => !shares.includes(each));
  const isOnlyShares = shares.length > 1 && others.length === 1 && others[0]?.kind === "demand";
  return isOnlyShares ? shares : conflict;
}

function likeliestOf(conflict: Requirement[]): Requirement[] {
  return [...groupBy(conflict, ({ kind }) => kind).values()].flatMap((own) =>
    (own[0]?.kind === "demand" ? own.toSorted((a, b) => b.value - a.value) : own).slice(
      0,
      MOST_TRIED,
    ),
  );
}

function remedyOf(loosening: Loosening): Remedy {
  const replaced = new Map<object, Rule | undefined>();
  const steps = [...loosening].map(([each, value]) => {
    const step = each.loosenedTo(value, replaced.get(each.row));
    if (step.change.kind === "replaceRule") replaced.set(each.row, step.change.by);
    return step;
  });
  const sentences = steps.slice(0, MOST_LISTED).map(({ sentence }) => sentence);
  if (steps.length > MOST_LISTED)
    sentences.push(`Make ${countOf(steps.length - MOST_LISTED, "more such change")}.`);
  return { sentence: sentences.join(" "), changes: steps.map(({ change }) => change) };
}

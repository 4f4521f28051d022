import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import { completed, type Case, type DemandRow } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { isSameRule } from "#shared/changes/buyer-kinds.ts";
import { groupBy } from "#shared/collections.ts";
import { countOf } from "#shared/format.ts";
import type { Conflict, NoPlanResult, Remedy } from "#shared/result.ts";
import type { Budget } from "../budget.ts";
import { costBeyondLimits } from "../model/overbuy.ts";
import { isFeasible, OutOfTime } from "./feasibility.ts";
import { findConflict, type Clash } from "./find-conflict.ts";
import { leastLoosening } from "./least-loosening.ts";
import type { Loosening, Requirement } from "./requirement.ts";
import { requirementsOf } from "./requirements.ts";
import { describeConflict } from "./summary.ts";
import { describeAllUnsupplied, isUnsupplied } from "./unsupplied.ts";

/** Of each kind of requirement in a conflict, this many are tried as remedies. */
const MOST_TRIED = 3;
const MOST_LISTED = 8;
const MOST_SECONDS = 20;

type Explanation = Pick<NoPlanResult, "reasons" | "conflicts" | "remedies">;

/** Filled as the search goes, so that what it has found outlasts a lack of time. */
interface Findings {
  conflicts: Clash[];
  /** Each one gives a plan. */
  loosenings: Loosening[];
}

/**
 * Why a case has no plan, and the least loosenings that would give it one. It takes the case as
 * quoted, so that a remedy keeps a supplier's prices in their own currency.
 */
export function explainNoPlan(given: Case, solveBudget: Budget): Explanation {
  const budget = solveBudget.part(MOST_SECONDS);
  const active = given.rules.filter((rule) => !rule.off);
  const rules = active.filter((rule, at) => active.findIndex((r) => isSameRule(r, rule)) === at);
  const data = completed({ ...given, rules });
  const index = indexOf(data);
  const unsupplied = index.demand.filter((row) => isUnsupplied(index, row));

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
    ...describeAllUnsupplied(data, unsupplied).map((summary) => ({ summary, requirements: [] })),
    ...findings.conflicts.map((clash) => describeConflict(data, clash, findings.loosenings)),
  ];
  const reasons = [
    ...conflicts.map(({ summary, requirements }) =>
      [summary, ...requirements.map((sentence) => `${sentence}.`)].join(" "),
    ),
    ...remedies.map(({ sentence }, at) => `${at === 0 ? "To get a plan" : "Or"}: ${sentence}`),
  ];
  if (reasons.length === 0)
    reasons.push("No plan meets every demand, capacity and rule. No cause was found in time.");
  if (costBeyondLimits(indexOf(lowered(data))) < Infinity)
    reasons.push(
      "Under these share rules, plans that overbuy many times the demand were not searched.",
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
    const conflict = findConflict(data, open, loosened, budget);
    const [first] = conflict.requirements;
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

function likeliestOf({ requirements, period }: Clash): Requirement[] {
  const isLate = ({ row }: Requirement): number => Number((row as DemandRow).period === period);
  const byPromise = (a: Requirement, b: Requirement): number =>
    isLate(b) - isLate(a) || (a.kind === "demand" ? b.value - a.value : 0);
  return [...groupBy(requirements, ({ kind }) => kind).values()].flatMap((own) =>
    own.toSorted(byPromise).slice(0, MOST_TRIED),
  );
}

function remedyOf(loosening: Loosening): Remedy {
  const changed = new Map<object, object>();
  const steps = [...loosening].map(([each, value]) => {
    const current = changed.get(each.row) ?? each.row;
    changed.set(each.row, { ...current, ...each.cellsAt(value) });
    return each.loosenedTo(value, current);
  });
  const sentences = steps.slice(0, MOST_LISTED).map(({ sentence }) => sentence);
  if (steps.length > MOST_LISTED)
    sentences.push(`Make ${countOf(steps.length - MOST_LISTED, "more such change")}.`);
  return { sentence: sentences.join(" "), changes: steps.map(({ change }) => change) };
}

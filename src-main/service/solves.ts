import { isDeepStrictEqual } from "node:util";
import { getOrAdd, keyOf } from "#shared/collections.ts";
import type { Plan } from "#shared/pricing/types.ts";
import { hasPlan, type Result, type SolverSettings } from "#shared/result.ts";
import type { Scenario } from "#shared/workspace.ts";
import { bare } from "../analysis/compare.ts";
import type { Question, Solve } from "../analysis/solve.ts";
import type { Earlier, SolveRequest } from "../engine/request.ts";
import type { Pool } from "../jobs/pool.ts";
import { bestAtHand } from "../jobs/solve-task.ts";
import type { Outcome, Priority } from "../jobs/task.ts";
import { asStorageError } from "../store/storage-error.ts";
import type { Results } from "../store/results.ts";
import type { LaneSignals } from "./lanes.ts";
import { Recent } from "./recent.ts";
import { resultKey } from "./result-key.ts";
import { SharedSolve } from "./shared-solve.ts";

const PLANS_KEPT = 16;

export interface SolveOptions extends LaneSignals {
  /** The case that the results are stored with. */
  caseId: string;
  priority: Priority;
  /** Search on from a stored result that is not proved best, instead of returning it. */
  improve?: boolean;
  /** In place of the service's own. */
  settings?: Partial<SolverSettings>;
}

interface Parts {
  pool: Pool;
  results: Results;
  settings: SolverSettings;
  onNotice(message: string): void;
}

/** Answers a question from the store, from a solve in flight, or else by a new solve. */
export class Solves {
  readonly #parts: Parts;
  readonly #inFlight = new Map<string, SharedSolve>();
  readonly #previous = new Recent<Earlier & { near?: Plan }>(PLANS_KEPT);

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** The `Solve` for one call in a lane. */
  solveFor(options: SolveOptions): Solve {
    return async (question, onProgress) => {
      options.cancelled.throwIfAborted();
      const { results, settings } = this.#parts;
      const request = { ...question, settings: { ...settings, ...options.settings } };
      const key = resultKey(request);
      const stored = results.get(key);
      const searchOn = stored?.status === "feasible" && options.improve;
      if (stored && (!searchOn || options.finished.aborted)) {
        this.#tryWrite(() => results.touch(key));
        return stored;
      }
      if (options.finished.aborted) return bestAtHand(request);
      if (stored) request.hints = [bare(stored), ...(request.hints ?? [])];
      return this.#shared(key, request, options).wait({ ...options, onProgress });
    };
  }

  /** The question with the scenario's previous solve, which makes a good start after a small edit. */
  withPrevious({ caseId, variantId }: Scenario, question: Question): Question {
    const previous = this.#previous.get(keyOf(caseId, variantId));
    if (!previous) return question;
    const { near, ...solved } = previous;
    const earlier = isDeepStrictEqual(near, question.near) ? [solved] : [];
    return {
      ...question,
      hints: [solved.plan],
      earlier: [...earlier, ...(question.earlier ?? [])],
    };
  }

  remember({ caseId, variantId }: Scenario, question: Question, result: Result): void {
    if (!hasPlan(result)) return;
    const solved = {
      case: question.case,
      near: question.near,
      plan: bare(result),
      bound: result.bound,
    };
    this.#previous.set(keyOf(caseId, variantId), solved);
  }

  #shared(key: string, request: SolveRequest, { caseId, priority }: SolveOptions): SharedSolve {
    const start = (): SharedSolve =>
      new SharedSolve(this.#parts.pool, request, priority, {
        keep: (outcome) => this.#keep(key, caseId, outcome),
        onClosed: () => this.#inFlight.delete(key),
      });
    return getOrAdd(this.#inFlight, key, start);
  }

  #keep(key: string, caseId: string, outcome: Outcome<Result>): Result {
    const { results } = this.#parts;
    const result = bestOf(outcome.output, results.get(key));
    if (isWorthKeeping(outcome)) this.#tryWrite(() => results.put(key, caseId, result));
    return result;
  }

  /** A full disk is no reason to withhold an answer. */
  #tryWrite(write: () => void): void {
    try {
      write();
    } catch (error) {
      const cause = asStorageError(error);
      if (!cause) throw error;
      this.#parts.onNotice(`The result could not be kept. ${cause.message}`);
    }
  }
}

/** What got no fair search, or no full explanation, is solved again the next time. */
function isWorthKeeping({ output, ending }: Outcome<Result>): boolean {
  if (ending === "stopped") return hasPlan(output);
  return ending === "complete" && output.status !== "unknown";
}

/** A second search must not lose the plan or the bound of the first. */
function bestOf(fresh: Result, earlier: Result | undefined): Result {
  if (fresh.status === "optimal" || !earlier || !hasPlan(earlier)) return fresh;
  if (!hasPlan(fresh)) return earlier;
  const best = fresh.cost < earlier.cost ? fresh : earlier;
  return { ...best, bound: Math.min(best.cost, Math.max(fresh.bound, earlier.bound)) };
}

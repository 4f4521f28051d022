import type { Result, SolveProgress } from "#shared/result.ts";
import type { SolveRequest } from "../engine/request.ts";
import type { Pool } from "../jobs/pool.ts";
import { mergeProgress, SOLVE_TASK } from "../jobs/solve-task.ts";
import type { Job, Outcome, Priority } from "../jobs/task.ts";
import type { LaneSignals } from "./lanes.ts";

export interface Waiter extends LaneSignals {
  priority: Priority;
  onProgress?(progress: SolveProgress): void;
}

interface Owner {
  /** Sees the outcome once, before any waiter does. */
  keep(outcome: Outcome<Result>): Result;
  /** Called once, when the solve can take no more waiters. */
  onClosed(): void;
}

/** A solve in flight, which any number of calls may wait for. It is cancelled when none does. */
export class SharedSolve {
  readonly #job: Job<Result>;
  readonly #result: Promise<Result>;
  readonly #waiters = new Set<Waiter>();
  #latest: SolveProgress | undefined;
  #onClosed: (() => void) | undefined;

  constructor(pool: Pool, request: SolveRequest, priority: Priority, { keep, onClosed }: Owner) {
    this.#onClosed = onClosed;
    this.#job = pool.submit(SOLVE_TASK, request, {
      priority,
      onProgress: (progress) => {
        this.#latest = this.#latest ? mergeProgress(this.#latest, progress) : progress;
        for (const waiter of this.#waiters) waiter.onProgress?.(progress);
      },
    });
    this.#result = this.#job.outcome.finally(() => this.#close()).then(keep);
  }

  wait(waiter: Waiter): Promise<Result> {
    this.#waiters.add(waiter);
    if (waiter.priority === "interactive") this.#job.promote();
    if (this.#latest) waiter.onProgress?.(this.#latest);
    const finish = (): void => this.#job.finish();
    waiter.finished.addEventListener("abort", finish);
    return new Promise((resolve, reject) => {
      this.#result.then(resolve, reject);
      waiter.cancelled.addEventListener("abort", () => {
        this.#waiters.delete(waiter);
        waiter.finished.removeEventListener("abort", finish);
        reject(waiter.cancelled.reason);
        // Not at once: the call that replaces this one may want the same solve.
        setImmediate(() => this.#cancelIfUnwanted());
      });
    });
  }

  #cancelIfUnwanted(): void {
    if (this.#waiters.size > 0) return;
    this.#close();
    this.#job.cancel();
  }

  #close(): void {
    this.#onClosed?.();
    this.#onClosed = undefined;
  }
}

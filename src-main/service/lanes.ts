import { setMaxListeners } from "node:events";
import { Cancelled } from "../jobs/task.ts";

/** What one call in a lane is told. */
export interface LaneSignals {
  cancelled: AbortSignal;
  /** "Good enough". */
  finished: AbortSignal;
}

/** Long calls by lane. The newest call in a lane wins. */
export class Lanes {
  readonly #calls = new Map<string, { cancel: AbortController; finish: AbortController }>();

  /** Fails with `Cancelled` as soon as the call is cancelled, whatever `work` does. */
  async run<T>(lane: string, work: (signals: LaneSignals) => Promise<T>): Promise<T> {
    this.cancel(lane);
    const call = { cancel: new AbortController(), finish: new AbortController() };
    this.#calls.set(lane, call);
    const signals = { cancelled: call.cancel.signal, finished: call.finish.signal };
    // A call may wait for hundreds of solves, each of which listens.
    setMaxListeners(0, signals.cancelled, signals.finished);
    try {
      return await new Promise<T>((resolve, reject) => {
        signals.cancelled.addEventListener("abort", () => reject(signals.cancelled.reason));
        work(signals).then(resolve, reject);
      });
    } finally {
      if (this.#calls.get(lane) === call) this.#calls.delete(lane);
      // When one of a call's solves fails, the others have nobody to answer.
      call.cancel.abort(new Cancelled());
    }
  }

  cancel(lane: string): void {
    this.#calls.get(lane)?.cancel.abort(new Cancelled());
  }

  finish(lane: string): void {
    this.#calls.get(lane)?.finish.abort();
  }

  cancelAll(): void {
    for (const lane of this.#calls.keys()) this.cancel(lane);
  }
}

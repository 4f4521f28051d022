/** What the pool knows of one kind of work. Its code runs in `worker.ts`, under the same name. */
export interface TaskKind<Input, Progress, Output> {
  name: string;
  /** It soon ends by itself, so it takes one extra worker rather than wait for solves that may not. */
  isShort?: boolean;
  /** Seconds, after which the watchdog steps in. */
  timeLimit?(input: Input): number | undefined;
  /** All that is known after a report, where a report may leave out what has not changed. */
  merge?(earlier: Progress, later: Progress): Progress;
  /** The input with which a pre-empted task starts again. */
  resume?(input: Input, latest: Progress): Input;
  /** The best output to be had when no worker delivers one. */
  salvage?(input: Input, latest: Progress | undefined): Output;
}

export interface TaskHooks<Progress> {
  onProgress(progress: Progress): void;
  shouldStop(): boolean;
}

/** An `interactive` job goes first, and takes a worker from a `background` one if it must. */
export type Priority = "interactive" | "background";

export interface Outcome<Output> {
  output: Output;
  /**
   * `stopped`: cut short by `finish` or the watchdog. `unstarted`: finished while it was queued.
   * `crashed`: its worker died, and the output is salvaged.
   */
  ending: "complete" | "stopped" | "unstarted" | "crashed";
}

export interface Job<Output> {
  /** Rejects with `Cancelled` or `WorkerFailure`. */
  outcome: Promise<Outcome<Output>>;
  cancel(): void;
  /** Ends the job with the best that it has so far. */
  finish(): void;
  /** Makes a background job interactive. */
  promote(): void;
}

export class Cancelled extends Error {
  constructor() {
    super("Cancelled.");
  }
}

/** As Node and WebAssembly put it. The solver, when it is refused memory, aborts and gives no reason. */
const OUT_OF_MEMORY =
  /out of memory|allocation failed|Unable to allocate|Maximum memory size|\bOOM\b|bad_alloc|Aborted\((undefined)?\)/i;

export const OUT_OF_MEMORY_ADVICE =
  "A calculation ran out of memory. Your work is safe. " +
  "It needs a shorter time limit, a wider gap or a smaller case.";

export class WorkerFailure extends Error {
  /** The same calculation would then fail again. */
  get isOutOfMemory(): boolean {
    return OUT_OF_MEMORY.test(this.message);
  }
}

export interface ToWorker {
  kind: string;
  input: unknown;
  /** Shared memory, because a busy worker reads no messages. Anything but 0 means "stop". */
  stop: Int32Array;
}

export type FromWorker =
  | { type: "started" }
  | { type: "progress"; progress: unknown }
  | { type: "done"; output: unknown; stopped: boolean }
  | { type: "failed"; message: string };

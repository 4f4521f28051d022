import { Worker } from "node:worker_threads";
import type { FromWorker, ToWorker } from "./task.ts";

/** How long a task may overrun its own time limit before it is told to stop. */
const OVERRUN_FACTOR = 1.1;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export type RunEnd =
  | { type: "done"; output: unknown; stopped: boolean }
  | { type: "hung" }
  | { type: "failed"; message: string };

export interface Run {
  kind: string;
  input: unknown;
  /** Seconds. */
  timeLimit: number | undefined;
  onProgress(progress: unknown): void;
  onEnd(end: RunEnd): void;
}

/** One worker and its watchdog. After any end but `done` it is dead, and runs nothing more. */
export class Thread {
  /** Settles once the worker is gone, which is some time after it is dead. */
  readonly exited: Promise<unknown>;
  readonly #worker: Worker;
  readonly #graceMs: number;
  readonly #stop = new Int32Array(new SharedArrayBuffer(4));
  #run: Run | undefined;
  #started = false;
  #watchdog: NodeJS.Timeout | undefined;
  #alive = true;

  constructor(file: string | URL, graceMs: number, heapMb?: number) {
    this.#graceMs = graceMs;
    this.#worker = new Worker(file, { resourceLimits: { maxOldGenerationSizeMb: heapMb } })
      .on("message", (message: FromWorker) => this.#receive(message))
      .on("error", (error) => this.#end({ type: "failed", message: error?.message ?? "" }))
      .on("exit", (code) => this.#end({ type: "failed", message: `It exited with code ${code}.` }));
    this.#worker.unref();
    this.exited = new Promise((resolve) => this.#worker.once("exit", resolve));
  }

  get alive(): boolean {
    return this.#alive;
  }

  get stopping(): boolean {
    return Atomics.load(this.#stop, 0) !== 0;
  }

  start(run: Run): void {
    Atomics.store(this.#stop, 0, 0);
    const message: ToWorker = { kind: run.kind, input: run.input, stop: this.#stop };
    this.#worker.postMessage(message);
    this.#worker.ref();
    this.#run = run;
    this.#started = false;
  }

  /** Asks the run to end, and ends the worker if it does not. */
  stop(): void {
    if (!this.#run || this.stopping) return;
    Atomics.store(this.#stop, 0, 1);
    // A worker that is still loading cannot answer yet, and its successor would be no faster.
    this.#watch(this.#graceMs * (this.#started ? 1 : 5), () => this.#end({ type: "hung" }));
  }

  async terminate(): Promise<void> {
    this.#alive = false;
    this.#run = undefined;
    clearTimeout(this.#watchdog);
    await this.#worker.terminate();
  }

  #watch(ms: number, onTimeout: () => void): void {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(onTimeout, Math.min(ms, LONGEST_TIMER_MS));
  }

  #receive(message: FromWorker): void {
    const run = this.#run;
    if (!run) return;
    if (message.type === "progress") return run.onProgress(message.progress);
    if (message.type !== "started") return this.#end(message);
    this.#started = true;
    if (run.timeLimit !== undefined && !this.stopping)
      this.#watch(run.timeLimit * 1000 * OVERRUN_FACTOR + this.#graceMs, () => this.stop());
  }

  #end(end: RunEnd): void {
    if (!this.#alive) return;
    const run = this.#run;
    this.#run = undefined;
    clearTimeout(this.#watchdog);
    // Even a caught error may be a WebAssembly abort, which leaves the module unusable.
    if (end.type === "done") this.#worker.unref();
    else void this.terminate();
    run?.onEnd(end);
  }
}

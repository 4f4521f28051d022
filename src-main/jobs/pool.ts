import { availableParallelism } from "node:os";
import { Cancelled, OUT_OF_MEMORY_ADVICE, WorkerFailure } from "./task.ts";
import type { Job, Outcome, Priority, TaskKind } from "./task.ts";
import { Thread, type RunEnd } from "./thread.ts";

/** A worker's WebAssembly memory never shrinks, so spare ones are let go. */
const SPARE_WORKER_MS = 60_000;
/** Each takes 30 MB before it has any work, so a large computer does not get one a core. */
const MOST_WORKERS = 8;

export interface PoolOptions {
  workerFile: string | URL;
  /** The most workers at a time, apart from one more for short tasks. */
  size?: number;
  /** How long a worker may take to obey a stop. */
  graceMs?: number;
  /** The most that a worker's JavaScript heap may take. By default, Node decides. */
  heapMb?: number;
  /** Hears, in the user's words, of a worker that had to be replaced. */
  onNotice?(message: string): void;
}

export interface JobOptions<Progress> {
  priority?: Priority;
  onProgress?(progress: Progress): void;
}

interface Entry extends JobOptions<unknown> {
  kind: TaskKind<unknown, unknown, unknown>;
  input: unknown;
  latest?: unknown;
  /** Why it was told to stop. */
  stop?: "cancelled" | "finished" | "pre-empted";
  resolve(outcome: Outcome<unknown>): void;
  reject(error: unknown): void;
}

/** Runs tasks in worker threads. The first worker starts at once, the others when needed. */
export class Pool {
  readonly #options: PoolOptions;
  readonly #size: number;
  readonly #running = new Map<Entry, Thread>();
  /** Idle, running, or ended and not yet gone. */
  readonly #threads = new Set<Thread>();
  #idle: Thread[] = [];
  #queue: Entry[] = [];
  #retirement: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(options: PoolOptions) {
    this.#options = options;
    this.#size = options.size ?? Math.min(availableParallelism(), MOST_WORKERS);
    this.#idle.push(this.#spawn());
  }

  submit<Input, Progress, Output>(
    kind: TaskKind<Input, Progress, Output>,
    input: Input,
    { priority = "interactive", onProgress }: JobOptions<Progress> = {},
  ): Job<Output> {
    const { promise, resolve, reject } = Promise.withResolvers<Outcome<unknown>>();
    const entry: Entry = { kind, input, priority, onProgress, resolve, reject };
    if (this.#closed) reject(new Cancelled());
    else this.#queue.push(entry);
    this.#dispatch();
    return {
      outcome: promise as Promise<Outcome<Output>>,
      cancel: () => {
        reject(new Cancelled());
        if (!this.#dequeue(entry)) this.#stop(entry, "cancelled");
      },
      finish: () => {
        if (!this.#dequeue(entry)) this.#stop(entry, "finished");
        else salvage(entry, entry.latest === undefined ? "unstarted" : "stopped", new Cancelled());
      },
      promote: () => {
        entry.priority = "interactive";
        this.#dispatch();
      },
    };
  }

  /** Starts every worker now, for work that will soon need them all. */
  warm(): void {
    if (this.#closed) return;
    while (this.#idle.length + this.#running.size < this.#size) this.#idle.unshift(this.#spawn());
    this.#retireSparesLater();
  }

  /** Cancels every job, and waits until every worker is gone. */
  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#retirement);
    for (const entry of [...this.#queue.splice(0), ...this.#running.keys()])
      entry.reject(new Cancelled());
    this.#idle = [];
    this.#running.clear();
    await Promise.all([...this.#threads].map((thread) => thread.terminate()));
  }

  #spawn(): Thread {
    const { workerFile, graceMs = 2000, heapMb } = this.#options;
    const thread = new Thread(workerFile, graceMs, heapMb);
    this.#threads.add(thread);
    void thread.exited.then(() => this.#threads.delete(thread));
    return thread;
  }

  #dequeue(entry: Entry): boolean {
    const position = this.#queue.indexOf(entry);
    if (position >= 0) this.#queue.splice(position, 1);
    return position >= 0;
  }

  #stop(entry: Entry, why: Entry["stop"]): void {
    if (entry.stop !== "cancelled") entry.stop = why;
    this.#running.get(entry)?.stop();
  }

  /** The job that can start now, if any. */
  #next(): Entry | undefined {
    const free = this.#size - this.#running.size;
    if (free > 0) return this.#queue.find(isInteractive) ?? this.#queue[0];
    return free === 0 ? this.#queue.find(({ kind }) => kind.isShort) : undefined;
  }

  #dispatch(): void {
    for (let next = this.#next(); next; next = this.#next()) {
      this.#dequeue(next);
      this.#start(next);
    }
    const running = [...this.#running].reverse();
    const freeSoon = running.filter(([, thread]) => thread.stopping).length;
    const wanted = Math.max(0, this.#queue.filter(isInteractive).length - freeSoon);
    // The youngest jobs have the least work to lose.
    const yielding = running.filter(([entry, thread]) => !isInteractive(entry) && !thread.stopping);
    for (const [entry] of yielding.slice(0, wanted)) this.#stop(entry, "pre-empted");
  }

  #start(entry: Entry): void {
    const { kind, input } = entry;
    this.#idle = this.#idle.filter((thread) => thread.alive);
    const thread = this.#idle.pop() ?? this.#spawn();
    try {
      thread.start({
        kind: kind.name,
        input,
        timeLimit: kind.timeLimit?.(input),
        onProgress: (progress) => report(entry, progress),
        onEnd: (end) => {
          this.#running.delete(entry);
          this.#release(thread);
          this.#settle(entry, end);
          this.#dispatch();
        },
      });
      this.#running.set(entry, thread);
    } catch (error) {
      this.#release(thread);
      entry.reject(error);
    }
  }

  #release(thread: Thread): void {
    if (thread.alive) this.#idle.push(thread);
    else if (this.#idle.length === 0) this.#idle.push(this.#spawn());
    this.#retireSparesLater();
  }

  #retireSparesLater(): void {
    clearTimeout(this.#retirement);
    this.#retirement = setTimeout(() => {
      for (const spare of this.#idle.splice(1)) void spare.terminate();
    }, SPARE_WORKER_MS).unref();
  }

  #settle(entry: Entry, end: RunEnd): void {
    const { kind, input, latest, stop } = entry;
    if (stop === "cancelled") return;
    if (end.type === "failed") {
      const failure = new WorkerFailure(end.message);
      this.#options.onNotice?.(
        failure.isOutOfMemory
          ? OUT_OF_MEMORY_ADVICE
          : "A calculation crashed. Your work is safe, and you can try again.",
      );
      salvage(entry, "crashed", failure);
    } else if (stop === "pre-empted" && (end.type === "hung" || end.stopped)) {
      entry.stop = undefined;
      if (latest !== undefined && kind.resume) entry.input = kind.resume(input, latest);
      this.#queue.unshift(entry);
    } else if (end.type === "hung") {
      this.#options.onNotice?.("A calculation did not stop in time, so it was ended by force.");
      salvage(entry, "stopped", new WorkerFailure("It did not stop in time."));
    } else entry.resolve({ output: end.output, ending: end.stopped ? "stopped" : "complete" });
  }
}

function isInteractive(entry: Entry): boolean {
  return entry.priority === "interactive";
}

function report(entry: Entry, progress: unknown): void {
  const { kind, latest } = entry;
  entry.latest = latest !== undefined && kind.merge ? kind.merge(latest, progress) : progress;
  if (entry.stop !== "cancelled") entry.onProgress?.(progress);
}

/** A crash before any progress leaves nothing worth showing. */
function salvage(entry: Entry, ending: Outcome<unknown>["ending"], otherwise: Error): void {
  const { kind, input, latest } = entry;
  if (!kind.salvage || (ending === "crashed" && latest === undefined)) entry.reject(otherwise);
  else entry.resolve({ output: kind.salvage(input, latest), ending });
}

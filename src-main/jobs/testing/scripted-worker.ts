import { threadId } from "node:worker_threads";
import { serveTasks } from "../serve-tasks.ts";
import type { TaskHooks } from "../task.ts";

export interface Script {
  /** What it does after one report. */
  next?: "wait" | "hang" | "throw" | "exit";
  silent?: boolean;
  timeLimit?: number;
}

const pause = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

serveTasks({
  script({ next, silent }: Script, hooks: TaskHooks<string>) {
    if (!silent) hooks.onProgress("halfway");
    if (next === "wait") while (!hooks.shouldStop()) pause(2);
    if (next === "hang") pause(Infinity);
    if (next === "throw") throw new WebAssembly.RuntimeError("Aborted()");
    if (next === "exit") process.exit(3);
    return `thread ${threadId}`;
  },
});

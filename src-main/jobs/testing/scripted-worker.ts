import { threadId } from "node:worker_threads";
import { serveTasks } from "../serve-tasks.ts";
import type { TaskHooks } from "../task.ts";

export interface Script {
  /** What it does after one report. */
  next?: "wait" | "hang" | "throw" | "exit" | "fillHeap" | "fillWasm";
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
    if (next === "fillHeap") for (const hoard = []; ;) hoard.push(new Array(1e4).fill(0.5));
    if (next === "fillWasm")
      for (const memory = new WebAssembly.Memory({ initial: 1, maximum: 64 }); ;) memory.grow(1);
    return `thread ${threadId}`;
  },
});

import { threadId } from "node:worker_threads";
import { serveTasks } from "../serve-tasks.ts";
import type { TaskHooks } from "../task.ts";

export interface Script {
  /** What it does after one report. */
  next?:
    "wait" | "hang" | "throw" | "exit" | "fillHeap" | "fillWasm" | "fillSolver" | "fillBinding";
  silent?: boolean;
  timeLimit?: number;
}

const pause = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** The real solver, given models until it needs more memory than it is allowed to take. */
async function starveSolver(columnsAModel: number) {
  const { createModel, loadSolver } = await import("#main/engine/program/highs.ts");
  await loadSolver();
  WebAssembly.Memory.prototype.grow = () => {
    throw new RangeError();
  };
  const [zeros, none] = [new Float64Array(columnsAModel), new Float64Array()];
  const columns = { cost: zeros, lower: zeros, upper: zeros, integrality: new Int32Array() };
  const rows = { rowLower: none, rowUpper: none, values: none, indices: new Int32Array() };
  for (;;) createModel({ ...columns, ...rows, offset: 0, starts: new Int32Array(1) }, "lp").run();
}

serveTasks({
  async script({ next, silent }: Script, hooks: TaskHooks<string>) {
    if (!silent) hooks.onProgress("halfway");
    if (next === "wait") while (!hooks.shouldStop()) pause(2);
    if (next === "hang") pause(Infinity);
    if (next === "throw") throw new WebAssembly.RuntimeError("unreachable");
    if (next === "exit") process.exit(3);
    if (next === "fillHeap") for (const hoard = []; ;) hoard.push(new Array(1e4).fill(0.5));
    if (next === "fillWasm")
      for (const memory = new WebAssembly.Memory({ initial: 1, maximum: 64 }); ;) memory.grow(1);
    if (next === "fillSolver") await starveSolver(100);
    if (next === "fillBinding") await starveSolver(1e7);
    return `thread ${threadId}`;
  },
});

import { BroadcastChannel, getEnvironmentData, receiveMessageOnPort } from "node:worker_threads";
import { hasPlan, type Result } from "#shared/result.ts";
import type { SolveHooks, SolveRequest } from "#main/engine/request.ts";
import { solve } from "#main/engine/solve.ts";
import { serveTasks } from "#main/jobs/serve-tasks.ts";

/** Ends a held solve. Each carries the number of the solve that it is for. */
export interface Order {
  id: number;
  action: "prove" | "crash";
}
export interface Held {
  id: number;
  request: SolveRequest;
}

const channel = new BroadcastChannel(String(getEnvironmentData("channel")));
const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);

/** The real solver, made to look slow: it reports its plan as unproved, and waits to be told. */
async function heldSolve(request: SolveRequest, hooks: Required<SolveHooks>): Promise<Result> {
  const result = await solve(request);
  if (!hasPlan(result)) return result;
  const { status, seconds, reasons, details, bound: proved, ...plan } = result;
  const bound = proved - 10;
  hooks.onProgress({ seconds, cost: plan.cost, bound, plan });
  const id = Math.random();
  channel.postMessage({ id, request } satisfies Held);
  while (!hooks.shouldStop()) {
    const order: Partial<Order> = receiveMessageOnPort(channel as never)?.message ?? {};
    if (order.id === id && order.action === "prove") return result;
    if (order.id === id) throw new WebAssembly.RuntimeError("Aborted()");
    pause();
  }
  return { ...result, status: "feasible", bound };
}

serveTasks({ solve: heldSolve });

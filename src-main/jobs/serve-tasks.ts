import { parentPort } from "node:worker_threads";
import { messageOf } from "#shared/api/wire.ts";
import { required } from "#shared/collections.ts";
import type { FromWorker, TaskHooks, ToWorker } from "./task.ts";

/** Bad input belongs in the output: a runner that throws costs its worker's life. */
type Runner = (input: never, hooks: TaskHooks<unknown>) => unknown;

/** The worker's side of the pool. Tasks arrive one at a time. */
export function serveTasks(runners: Record<string, Runner>): void {
  const port = required(parentPort);
  const send = (message: FromWorker): void => port.postMessage(message);
  port.on("message", async ({ kind, input, stop }: ToWorker) => {
    let stopped = false;
    send({ type: "started" });
    try {
      const output = await required(runners[kind])(input as never, {
        onProgress: (progress) => send({ type: "progress", progress }),
        shouldStop: () => (stopped = Atomics.load(stop, 0) !== 0),
      });
      send({ type: "done", output, stopped });
    } catch (error) {
      send({ type: "failed", message: messageOf(error) });
    }
  });
}

import { setImmediate } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { expect, onTestFinished, test, vi } from "vitest";
import { Pool } from "./pool.ts";
import { Cancelled, WorkerFailure, type Priority, type TaskKind } from "./task.ts";
import type { Script } from "./testing/scripted-worker.ts";

vi.mock("node:os", () => ({ availableParallelism: () => 64 }));

const SCRIPT: TaskKind<Script, string, string> = {
  name: "script",
  timeLimit: (script) => script.timeLimit,
  resume: () => ({}),
  salvage: (_, latest) => `salvaged ${latest}`,
};
const PATIENT = 60_000;

function poolOf(size: number, graceMs = PATIENT, file = "./testing/scripted-worker.ts") {
  const notices: string[] = [];
  const workerFile = new URL(file, import.meta.url);
  const onNotice = (text: string) => notices.push(text);
  const pool = new Pool({ workerFile, size, graceMs, heapMb: 64, onNotice });
  onTestFinished(() => pool.close());
  const submit = (script: Script = {}, priority?: Priority) => {
    const { promise: running, resolve: onProgress } = Promise.withResolvers<string>();
    return { ...pool.submit(SCRIPT, script, { priority, onProgress }), running };
  };
  const thread = async () => (await submit().outcome).output;
  return { pool, notices, submit, thread };
}

test("one worker is reused, and a second starts only for work at the same time", async () => {
  const { submit, thread } = poolOf(2);
  const first = await thread();
  expect(await thread()).toBe(first);
  const busy = submit({ next: "wait" });
  expect(await thread()).not.toBe(first);
  busy.finish();
  expect(await busy.outcome).toEqual({ output: first, ending: "stopped" });
});

test("interactive jobs go first, and each priority keeps its order", async () => {
  const { submit } = poolOf(1);
  const blocker = submit({ next: "wait" });
  const order: string[] = [];
  const jobs = [
    "background 1",
    "background 2",
    "interactive 1",
    "background 3",
    "interactive 2",
  ].map((name) => {
    const job = submit({}, name.split(" ")[0] as Priority);
    if (name === "background 3") job.promote();
    return job.outcome.then(() => order.push(name));
  });
  blocker.finish();
  await Promise.all(jobs);
  expect(order.join()).toBe("interactive 1,background 3,interactive 2,background 1,background 2");
});

test.each(["wait", "hang"] as const)("a pre-empted job (%s) runs again, unharmed", async (next) => {
  const { submit, notices } = poolOf(1, next === "hang" ? 300 : PATIENT);
  const background = submit({ next }, "background");
  await background.running;
  const edit = submit();
  const first = await Promise.race([background.outcome.then(() => "background"), edit.outcome]);
  expect(first).toMatchObject({ ending: "complete" });
  expect((await background.outcome).ending).toBe("complete");
  expect(notices).toEqual([]);
});

test("one interactive job pre-empts only the youngest background job", async () => {
  const { submit } = poolOf(2);
  const [old, young] = [
    submit({ next: "wait" }, "background"),
    submit({ next: "wait" }, "background"),
  ];
  await Promise.all([old.running, young.running]);
  await submit().outcome;
  expect((await young.outcome).ending).toBe("complete");
  old.finish();
  expect((await old.outcome).ending).toBe("stopped");
});

test("a short task does not wait for work without end, and takes one extra worker at most", async () => {
  const { pool, submit } = poolOf(1);
  const endless = submit({ next: "wait" });
  const short = [1, 2].map(() => pool.submit({ ...SCRIPT, isShort: true }, {}).outcome);
  const [first, second] = await Promise.all(short);
  expect(second).toEqual(first);
  endless.finish();
  expect((await endless.outcome).output).not.toBe(first?.output);
});

test("cancel rejects a running or a queued job, and keeps the worker", async () => {
  const { submit, thread } = poolOf(1);
  const first = await thread();
  const [running, queued] = [submit({ next: "wait" }), submit({ next: "exit" })];
  await running.running;
  for (const job of [queued, running]) {
    job.cancel();
    await expect(job.outcome).rejects.toBeInstanceOf(Cancelled);
  }
  expect(await thread()).toBe(first);
});

test("stopping a job that has ended leaves the worker's next job alone", async () => {
  const { submit } = poolOf(1, 50);
  const ended = submit();
  await ended.outcome;
  const next = submit({ next: "wait" });
  await next.running;
  ended.cancel();
  ended.finish();
  const idle = new Promise((resolve) => setTimeout(resolve, 200, "still running"));
  expect(await Promise.race([next.outcome, idle])).toBe("still running");
});

test("finishing a queued job does not wait for a worker", async () => {
  const { submit } = poolOf(1);
  submit({ next: "wait" }).outcome.catch(() => {});
  const queued = submit();
  queued.finish();
  expect(await queued.outcome).toEqual({ output: "salvaged undefined", ending: "unstarted" });
});

test("a worker that ignores a stop is ended, and its last report stands", async () => {
  const { submit, thread, notices } = poolOf(1, 50);
  const job = submit({ next: "hang" });
  await job.running;
  job.finish();
  expect(await job.outcome).toEqual({ output: "salvaged halfway", ending: "stopped" });
  expect(notices).toHaveLength(1);
  expect(await thread()).toMatch(/^thread/);
});

test.each([
  ["wait", 1, /^thread/],
  ["hang", 2, /^salvaged halfway/],
] as const)("a job that overruns its time limit (%s) is stopped", async (next, alarms, output) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const { submit } = poolOf(1);
  const { running, outcome } = submit({ next, timeLimit: 10 });
  await running;
  // The first alarm asks it to stop, and the second ends it.
  for (let alarm = 0; alarm < alarms; alarm++) vi.advanceTimersToNextTimer();
  expect(await outcome).toEqual({ output: expect.stringMatching(output), ending: "stopped" });
});

test.each(["throw", "exit"] as const)("a worker that crashes (%s) is replaced", async (next) => {
  const { submit, thread, notices } = poolOf(1);
  const first = await thread();
  expect(await submit({ next }).outcome).toEqual({ output: "salvaged halfway", ending: "crashed" });
  await expect(submit({ next, silent: true }).outcome).rejects.toBeInstanceOf(WorkerFailure);
  expect(notices).toHaveLength(2);
  expect(await thread()).not.toBe(first);
});

test("a worker that cannot start fails each job", async () => {
  const { submit } = poolOf(1, PATIENT, "./testing/no-such-worker.ts");
  await expect(submit().outcome).rejects.toThrow(/no-such-worker/);
  await expect(submit().outcome).rejects.toBeInstanceOf(WorkerFailure);
});

test.each(["fillHeap", "fillWasm", "fillSolver", "fillBinding"] as const)(
  "a worker out of memory (%s) is replaced",
  async (next) => {
    const { submit, thread, notices } = poolOf(1);
    const first = await thread();
    expect((await submit({ next }).outcome).ending).toBe("crashed");
    expect(notices).toEqual([expect.stringMatching(/ran out of memory/)]);
    expect(notices[0]).not.toMatch(/try again/);
    expect(await thread()).not.toBe(first);
  },
);

test("a warm-up that fails is tried again only when there is work", async () => {
  const exits: Promise<unknown>[] = [];
  const count = (worker: Worker) => exits.push(new Promise((exit) => worker.on("exit", exit)));
  process.on("worker", count);
  onTestFinished(() => void process.off("worker", count));
  const { submit, notices } = poolOf(1, PATIENT, "./testing/failing-worker.ts");
  await expect(submit().outcome).rejects.toThrow(/warm-up/);
  await setImmediate();
  await Promise.all(exits);
  await setImmediate();
  expect([exits.length, notices.length]).toEqual([2, 1]);
});

test("a computer with many cores gets eight workers", async () => {
  const started = vi.fn();
  process.on("worker", started);
  onTestFinished(() => void process.off("worker", started));
  const pool = new Pool({ workerFile: new URL("./testing/scripted-worker.ts", import.meta.url) });
  pool.warm();
  await pool.close();
  expect(started).toHaveBeenCalledTimes(8);
});

test("closing cancels what runs, what waits and what comes later", async () => {
  const { pool, submit } = poolOf(1);
  const running = submit({ next: "hang" });
  const outcomes = [running, submit()].map((job) => job.outcome.catch((error) => error));
  await running.running;
  await pool.close();
  outcomes.push(submit().outcome.catch((error) => error));
  for (const error of await Promise.all(outcomes)) expect(error).toBeInstanceOf(Cancelled);
});

test("closing also waits for a worker that is already being ended", async () => {
  const workers: Worker[] = [];
  const note = (worker: Worker) => void workers.push(worker);
  process.on("worker", note);
  onTestFinished(() => void process.off("worker", note));
  const { pool, submit } = poolOf(1);
  const job = submit({ next: "hang" });
  await job.running;
  void pool.close();
  await expect(job.outcome).rejects.toBeInstanceOf(Cancelled);
  await pool.close();
  expect(workers.map(({ threadId }) => threadId)).toEqual([-1]);
});

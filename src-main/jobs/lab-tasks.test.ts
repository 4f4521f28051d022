import { BroadcastChannel, setEnvironmentData } from "node:worker_threads";
import { expect, onTestFinished, test, vi } from "vitest";
import { emptyCase } from "#shared/case/types.ts";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import { instrumentsIn } from "./lab-tasks.ts";
import { Pool } from "./pool.ts";
import { SOLVE_TASK } from "./solve-task.ts";
import { Cancelled } from "./task.ts";

const requestFor = (name: string) => ({
  case: {
    ...emptyCase(name),
    demand: [{ product: "Resin", quantity: 100 }],
    offers: [{ supplier: "Alder", ingredient: "Resin", price: 10 }],
  },
  settings: DEFAULT_SETTINGS,
});

/** One worker, whose solves each wait to be told how to end. */
function heldLab() {
  const name = crypto.randomUUID();
  setEnvironmentData("channel", name);
  const channel = new BroadcastChannel(name);
  const held: { id: number; request: unknown }[] = [];
  channel.onmessage = ({ data }) => held.push(data);
  const workerFile = new URL("../service/testing/held-worker.ts", import.meta.url);
  const pool = new Pool({ workerFile, size: 1, graceMs: 60_000 });
  onTestFinished(() => pool.close().then(() => channel.close()));
  const stop = new AbortController();
  return {
    pool,
    stop,
    instruments: instrumentsIn(pool, stop.signal),
    nextHeld: () => vi.waitUntil(() => held.shift(), { timeout: 60_000 }),
    end: (id: number, action: string) => channel.postMessage({ id, action }),
  };
}

test("an interrupted solve starts again from nothing", async () => {
  const { pool, instruments, nextHeld, end } = heldLab();
  const timed = instruments.solve(requestFor("Lab"));
  await nextHeld();
  pool.submit(SOLVE_TASK, requestFor("Edit"));
  const edit = await nextHeld();
  expect(edit.request).toEqual(requestFor("Edit"));
  end(edit.id, "prove");
  const again = await nextHeld();
  expect(again.request).toEqual(requestFor("Lab"));
  end(again.id, "prove");
  expect(await timed).toMatchObject({ status: "optimal", cost: 1000 });
});

test("a crash gives no figures, and a cancel ends the solve", async () => {
  const { instruments, stop, nextHeld, end } = heldLab();
  const crashed = instruments.solve(requestFor("Lab"));
  end((await nextHeld()).id, "crash");
  expect(await crashed).toBeNull();
  const cancelled = instruments.solve(requestFor("Lab"));
  stop.abort();
  await expect(cancelled).rejects.toThrow(Cancelled);
});

import { flushSync } from "svelte";
import { afterEach, describe, expect, test, vi } from "vitest";
import type { AppEvent, Reply } from "#shared/api/api.ts";
import { refusal } from "#shared/api/wire.ts";
import { required } from "#shared/collections.ts";
import { Query, type QueryOptions } from "./query.svelte.ts";
import { RunList } from "./run-list.svelte.ts";
import { Run, type Work } from "./run.svelte.ts";

const { calls, log, listeners } = vi.hoisted(() => ({
  calls: [] as { key: string; lane: string; settle(reply: Reply<string>): void }[],
  log: [] as string[],
  listeners: new Set<(event: AppEvent) => void>(),
}));

vi.mock("#renderer/transport.ts", () => ({
  host: {
    call: (method: string, { lane }: { lane: string }) =>
      log.push(`${method} ${calls.find((call) => call.lane === lane)?.key}`),
    subscribe(listener: (event: AppEvent) => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  },
}));

function work(key: string): Work<string, number> {
  return {
    key,
    call({ lane, improve }) {
      log.push(`${improve ? "improve" : "ask"} ${key}`);
      return new Promise((settle) => calls.push({ key, lane, settle }));
    },
    hear: (event) =>
      event.type === "importProgress"
        ? { value: event.progress.step, progress: event.progress.done }
        : undefined,
  };
}

async function reply(call: number, value: string | Reply<string>): Promise<void> {
  required(calls[call]).settle(typeof value === "string" ? { ok: true, value } : value);
  await new Promise((resolve) => setTimeout(resolve));
}

function report(call: number, step: string, done: number): void {
  const { lane } = required(calls[call]);
  for (const listener of listeners)
    listener({ type: "importProgress", lane, progress: { step, done } });
}

let leave = (): void => undefined;

/** Makes it as a component would. `leave` ends the component. */
function shown<T>(make: () => T): T {
  let made: T | undefined;
  leave = $effect.root(() => void (made = make()));
  flushSync();
  return required(made);
}

function following(options?: QueryOptions) {
  let key = $state<string | null>("A");
  const query = shown(() => new Query(() => (key === null ? null : work(key)), options).follow());
  return { query, edit: (next: string | null) => flushSync(() => (key = next)) };
}

afterEach(() => {
  leave();
  calls.length = log.length = 0;
  listeners.clear();
});

describe("a query", () => {
  test("starts by itself, shows its progress, and then its answer", async () => {
    const { query } = following();
    report(0, "half", 0.5);
    expect([query.state, query.value, query.progress]).toEqual(["working", "half", 0.5]);
    expect(query.latest).toBeUndefined();
    await reply(0, "a");
    expect([query.state, query.value, query.progress]).toEqual(["done", "a", undefined]);
    expect([log, listeners.size]).toEqual([["ask A"], 0]);
  });

  test("asks the new question before it cancels the old, and ignores the old from then on", async () => {
    const { query, edit } = following();
    edit("B");
    expect(log).toEqual(["ask A", "ask B", "lane.cancel A"]);
    report(0, "late", 1);
    await reply(0, "a");
    expect([query.state, query.value, query.latest]).toEqual(["working", undefined, undefined]);
    await reply(1, "b");
    expect(query.value).toBe("b");
  });

  test("keeps an outdated answer apart, and marks it stale", async () => {
    const { query, edit } = following();
    await reply(0, "a");
    expect(query.isStale).toBe(false);
    edit("B");
    expect([query.value, query.latest, query.isStale]).toEqual([undefined, "a", true]);
    await reply(1, "b");
    expect([query.latest, query.isStale]).toEqual(["b", false]);
  });

  test("is cancelled when there is nothing to ask, and when its component ends", () => {
    const { query, edit } = following();
    edit(null);
    expect(query.isBusy).toBe(false);
    edit("B");
    leave();
    expect(log).toEqual(["ask A", "lane.cancel A", "ask B", "lane.cancel B"]);
  });

  test("keeps what has arrived when it is stopped, and can go on", async () => {
    const { query } = following();
    report(0, "half", 0.5);
    query.stop();
    await reply(0, refusal("cancelled", "Cancelled."));
    expect([query.state, query.value, query.failure]).toEqual(["stopped", "half", undefined]);
    void query.start({ improve: true });
    expect([query.state, query.value]).toEqual(["working", "half"]);
    query.finish();
    await reply(1, "good enough");
    expect(query.value).toBe("good enough");
    expect(log).toEqual(["ask A", "lane.cancel A", "improve A", "lane.finish A"]);
    void query.restart();
    expect([query.state, query.value]).toEqual(["working", undefined]);
  });

  test("shows a failure only for the question that failed", async () => {
    const { query, edit } = following();
    await reply(0, refusal("solver", "Out of memory."));
    expect([query.state, query.failure?.message]).toEqual(["stopped", "Out of memory."]);
    edit("B");
    expect([query.state, query.failure]).toEqual(["working", undefined]);
  });

  test("on request waits to be asked, and an edit cancels it without asking again", () => {
    const { query, edit } = following({ onRequest: true });
    expect([query.state, log]).toEqual(["idle", []]);
    void query.start();
    edit("B");
    expect([query.state, log]).toEqual(["idle", ["ask A", "lane.cancel A"]]);
  });
});

test("a list of runs starts what joins it, keeps what stays, and cancels what leaves", async () => {
  let keys = $state.raw(["A", "B"]);
  const make = (key: string) => new Run(work(key));
  const list = shown(() => new RunList(() => keys.map((key) => ({ key, make }))));
  await reply(0, "a");
  flushSync(() => (keys = ["C", "A"]));
  expect(list.all.map(({ value }) => value)).toEqual([undefined, "a"]);
  leave();
  expect(log).toEqual(["ask A", "ask B", "ask C", "lane.cancel B", "lane.cancel C"]);
});

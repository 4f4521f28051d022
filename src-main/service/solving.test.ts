import { randomUUID } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import { BroadcastChannel, setEnvironmentData } from "node:worker_threads";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import type { Change } from "#shared/changes/change.ts";
import { required } from "#shared/collections.ts";
import { MATCH, RESIN, startApp } from "./testing/harness.ts";
import type { Held, Order } from "./testing/held-worker.ts";

const SOLVER = new URL("../jobs/worker.ts", import.meta.url);
const lane = "what-if";
const near = (value: number) => expect.closeTo(value, 6);
const shift = (by: number): Change[] => [{ kind: "shiftRates", supplier: "Birch", by }];

describe("on the real solver", () => {
  test("a variant is compared with its baseline, and follows an edit of the case", async () => {
    const app = startApp({ workerFile: SOLVER });
    const caseId = await app.open();
    const request = { caseId, variantId: await app.addVariant(caseId, [MATCH]), lane };
    expect(await app.call("solve.answer", request)).toMatchObject({
      baseline: { status: "optimal", cost: near(900) },
      variant: { status: "optimal", cost: near(855) },
      saving: { value: near(45), proved: true },
    });
    const insert = [{ product: "Resin", quantity: 200 }];
    await app.edit(caseId, { table: "demand", start: 0, remove: 1, insert });
    expect((await app.call("solve.answer", request)).saving?.value).toEqual(near(90));
  });

  test("a stored answer needs no solver, until the settings differ", async () => {
    const app = startApp({ workerFile: SOLVER });
    const caseId = await app.open();
    const request = { caseId, variantId: await app.addVariant(caseId, [MATCH]), lane };
    const answer = await app.call("solve.answer", request);
    await app.call("case.update", { caseId, name: "Renamed" });
    const { dataDir } = app;
    await app.close();
    const idle = startApp({ dataDir });
    expect(await idle.call("solve.answer", request)).toEqual(answer);
    await idle.close();
    const loose = startApp({ dataDir, settings: { gap: 0.1, formulation: "auto" } });
    expect((await loose.refused("solve.answer", request)).code).toBe("solver");
  });

  test("a baseline has no variant, and a variant with no changes saves nothing", async () => {
    const app = startApp({ workerFile: SOLVER });
    const caseId = await app.open();
    const alone = await app.call("solve.answer", { caseId, variantId: null, lane });
    expect(alone).toMatchObject({ variant: null, saving: null });
    const variantId = await app.addVariant(caseId, []);
    const same = await app.call("solve.answer", { caseId, variantId, lane });
    expect(same).toMatchObject({ variant: alone.baseline, saving: { value: 0, proved: true } });
  });

  test("each rule that is on has a cost", async () => {
    const app = startApp({ workerFile: SOLVER });
    const rules = [
      { measure: "quantity", supplier: "Birch", max: 0, off: true },
      { measure: "quantityShare", supplier: "Alder", max: 0.9 },
    ];
    const caseId = await app.open({ ...RESIN, rules });
    const costs = await app.call("solve.ruleCosts", { caseId, variantId: null, lane });
    expect(costs).toMatchObject([{ row: 1, saving: { value: near(5), proved: true } }]);
  });

  test("a case with errors is not solved", async () => {
    const app = startApp({ workerFile: SOLVER });
    const caseId = await app.open();
    await app.edit(caseId, { table: "demand", start: 1, remove: 0, insert: [{ product: "X" }] });
    const { details } = await app.refused("solve.answer", { caseId, variantId: null, lane });
    expect(details).toEqual(["demand, row 2, quantity: Is missing."]);
  });
});

describe("while solves take long", () => {
  async function heldApp() {
    const name = randomUUID();
    setEnvironmentData("channel", name);
    const channel = new BroadcastChannel(name);
    onTestFinished(() => channel.close());
    const solves: Held[] = [];
    channel.onmessage = ({ data }) => void solves.push(data);
    const workerFile = new URL("./testing/held-worker.ts", import.meta.url);
    const app = startApp({ workerFile, size: 1, graceMs: 60_000 });
    const caseId = await app.open();
    const variantId = await app.addVariant(caseId, shift(0.1));
    const held = (index: number) => vi.waitFor(() => required(solves[index]), { timeout: 60_000 });
    const end = async (index: number, action: Order["action"] = "prove") =>
      channel.postMessage({ id: (await held(index)).id, action } satisfies Order);
    const variant = { caseId, variantId, lane };
    return { ...app, solves, held, end, variant, baseline: { ...variant, variantId: null } };
  }

  test("the newest edit wins, and does not restart the baseline's solve", async () => {
    const app = await heldApp();
    const first = app.refused("solve.answer", app.variant);
    await app.held(0);
    await app.call("variant.update", { variantId: app.variant.variantId, changes: shift(0.2) });
    const second = app.call("solve.answer", app.variant);
    expect((await first).code).toBe("cancelled");
    await setImmediate();
    await app.end(0);
    await app.end(1);
    expect((await second).saving).toMatchObject({ value: near(140), proved: true });
    expect(app.solves).toHaveLength(2);
  });

  test("lanes share a solve and its progress, and one's cancel spares the other", async () => {
    const app = await heldApp();
    const first = app.refused("solve.answer", app.baseline);
    await app.held(0);
    const second = app.call("solve.answer", { ...app.baseline, lane: "plan" });
    await app.call("lane.cancel", { lane });
    expect((await first).code).toBe("cancelled");
    await app.end(0);
    expect((await second).baseline.status).toBe("optimal");
    const progress = { plan: { cost: near(900) } };
    expect(app.events.at(-1)).toMatchObject({ lane: "plan", side: "baseline", progress });
    expect(app.solves).toHaveLength(1);
  });

  test("a cancelled solve frees its worker and is not kept", async () => {
    const app = await heldApp();
    const first = app.refused("solve.answer", app.baseline);
    await app.held(0);
    await app.call("lane.cancel", { lane });
    await first;
    await setImmediate();
    const second = app.call("solve.answer", app.baseline);
    await app.end(1);
    expect((await second).baseline.status).toBe("optimal");
  });

  test("a finished solve is kept as unproved, and can be improved later", async () => {
    const app = await heldApp();
    const call = app.call("solve.answer", app.variant);
    await app.held(0);
    await app.call("lane.finish", { lane });
    expect(await call).toMatchObject({
      baseline: { status: "feasible", cost: near(900) },
      variant: { status: "feasible", cost: near(900), bound: 0 },
      saving: { proved: false },
    });
    await app.restart();
    expect((await app.call("solve.answer", app.baseline)).baseline.status).toBe("feasible");

    const improved = app.call("solve.answer", { ...app.variant, improve: true });
    expect((await app.held(1)).request.hints?.length).toBeGreaterThan(0);
    await app.end(1);
    await app.end(2);
    expect((await improved).saving).toMatchObject({ value: near(45), proved: true });
  });

  test("a variant's previous plan is the next solve's hint", async () => {
    const app = await heldApp();
    const first = app.call("solve.answer", app.variant);
    await Promise.all([app.end(0), app.end(1), first]);
    await app.call("variant.update", { variantId: app.variant.variantId, changes: shift(0.2) });
    const second = app.call("solve.answer", app.variant);
    expect((await app.held(2)).request).toMatchObject({
      near: { purchases: [{ supplier: "Alder" }] },
      hints: [{ purchases: [{ supplier: "Birch" }] }],
    });
    await Promise.all([app.end(2), second]);
  });

  test("after a crash the user is told, sees the last plan unproved, and solves again", async () => {
    const app = await heldApp();
    const first = app.call("solve.answer", app.baseline);
    await app.end(0, "crash");
    expect((await first).baseline).toMatchObject({ status: "feasible", cost: near(900) });
    expect(app.events.at(-1)).toMatchObject({ type: "notice" });
    const second = app.call("solve.answer", app.baseline);
    await app.end(1);
    expect((await second).baseline.status).toBe("optimal");
  });
});

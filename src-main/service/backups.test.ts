import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { required } from "#shared/collections.ts";
import { DATABASE_FILE } from "../store/database.ts";
import { spoil } from "../store/testing/spoil.ts";
import { everything, MATCH, startApp, type App } from "./testing/harness.ts";

const PATIENT = { timeout: 60_000 };
const DAY_MS = 86_400_000;

const listed = async (app: App) => (await app.call("backup.list", {})).backups;
const untilBackups = (app: App, count: number) =>
  expect.poll(() => listed(app), PATIENT).toHaveLength(count);
const restoreLatest = async (app: App) =>
  app.call("backup.restore", { backupId: required((await listed(app))[0]).id });

async function backedUp() {
  const app = startApp();
  const caseId = await app.open();
  await app.addVariant(caseId, [MATCH]);
  await app.restart();
  await untilBackups(app, 1);
  return { app, caseId, earlier: await everything(app), file: join(app.dataDir, DATABASE_FILE) };
}

function fakeClock() {
  // Far from midnight and from a change of the clocks, so that each 24 hours bring one new date.
  vi.useFakeTimers({
    now: new Date(2040, 0, 1, 12),
    toFake: ["Date", "setInterval", "clearInterval"],
  });
  onTestFinished(() => void vi.useRealTimers());
}

test("a restore brings back cases and history, and can itself be undone", async () => {
  const { app, caseId, earlier } = await backedUp();
  await app.call("case.update", { caseId, name: "Later" });
  const now = await everything(app);
  expect((await restoreLatest(app)).workspace.undo).toBe("New variant");
  expect(await everything(app)).toEqual(earlier);
  await app.restart();
  expect((await restoreLatest(app)).workspace.undo).toBe("Rename case");
  expect(await everything(app)).toEqual(now);
});

test("an action sent during a restore is made after it", async () => {
  const { app, caseId } = await backedUp();
  const backupId = required((await listed(app))[0]).id;
  await Promise.all([
    app.call("backup.restore", { backupId }),
    app.call("case.update", { caseId, name: "Meanwhile" }),
  ]);
  expect((await app.summary(caseId)).name).toBe("Meanwhile");
});

test("an app that stays open is backed up each day, and says so if it cannot be", async () => {
  fakeClock();
  const app = startApp();
  await app.open();
  for (const count of [1, 2]) {
    vi.advanceTimersByTime(DAY_MS);
    await untilBackups(app, count);
  }
  rmSync(join(app.dataDir, "backups"), { recursive: true });
  writeFileSync(join(app.dataDir, "backups"), "");
  vi.advanceTimersByTime(DAY_MS);
  await expect
    .poll(() => app.events, PATIENT)
    .toEqual([{ type: "notice", message: expect.stringMatching(/backup could not be taken/) }]);
});

test("an erased case stays in an earlier backup, until that is deleted", async () => {
  const { app, caseId } = await backedUp();
  await app.call("case.delete", { caseId });
  await app.call("case.erase", { caseId });
  const { id, cases } = required((await listed(app))[0]);
  expect(cases).toContain("Resin");
  await app.call("backup.delete", { backupId: id });
  expect(await listed(app)).toEqual([]);
});

test("damage that calls meet is set aside once, and the offer stands until it is taken", async () => {
  const { app, caseId, earlier, file } = await backedUp();
  // The restore leaves little in memory, so the next read goes to the disk.
  await restoreLatest(app);
  const spoilt = spoil(file);
  const failures = await Promise.all([1, 2].map(() => app.refused("case.get", { caseId })));
  expect(failures[0]).toMatchObject({ code: "storage", message: "The database is damaged." });
  expect(app.events).toEqual([{ type: "damage" }]);

  await app.restart();
  const keptIn = required((await app.call("backup.list", {})).damage?.keptIn);
  await restoreLatest(app);
  expect(await everything(app)).toEqual(earlier);
  expect((await app.call("backup.list", {})).damage).toBeNull();
  expect(readFileSync(join(keptIn, DATABASE_FILE)).equals(spoilt)).toBe(true);
});

test("the daily backup finds damage too, and later ones do not push out the one on offer", async () => {
  fakeClock();
  const { app, file } = await backedUp();
  await restoreLatest(app);
  spoil(file);
  vi.setSystemTime(Date.now() + DAY_MS);
  vi.advanceTimersToNextTimer();
  await expect.poll(() => app.events, PATIENT).toEqual([{ type: "damage" }]);
  for (let count = 3; count <= 10; count++) {
    vi.advanceTimersByTime(DAY_MS);
    await untilBackups(app, count);
  }
  await app.call("backup.decline", {});
  expect((await app.call("backup.list", {})).damage).toBeNull();
});

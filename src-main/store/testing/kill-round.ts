import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { required } from "#shared/collections.ts";
import { DataFolder } from "../data-folder.ts";
import { Store } from "../store.ts";
import { firstVersionIn } from "./first-version.ts";
import {
  CASE_ID,
  dataAfter,
  FILLER_ROWS,
  keptAt,
  migrationsFor,
  type Work,
} from "./kill-script.ts";

const CHILD = fileURLToPath(new URL("./kill-child.ts", import.meta.url));
const LONGEST_DELAY_MS = 150;
const WORKS: Work[] = ["edits", "imports", "migrations"];

export interface Round {
  work: Work;
  acknowledged: number;
  /** Whether the kill came after the first migration was committed and before the last. */
  midway: boolean;
}

/** Returns the last step that the child acknowledged. */
async function runAndKill(args: string[], delayMs: number): Promise<number> {
  const child = spawn(process.execPath, [CHILD, ...args], { stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  child.stdout.once("data", () => setTimeout(() => child.kill("SIGKILL"), delayMs));
  child.stdout.on("data", (text) => (output += text));
  const [, signal] = await once(child, "close");
  assert.equal(signal, "SIGKILL", "The child ended by itself.");
  return Number(output.trim().split("\n").at(-1));
}

async function check(folder: DataFolder, work: Work, acknowledged: number): Promise<void> {
  await folder.prepare();
  const { backups, damage } = folder.list();
  assert.equal(damage, null, "The database was damaged.");
  assert.ok(backups.length > 0, "It was migrated without a backup.");
  for (const { cases } of backups) assert.deepEqual(cases, ["Resin"]);
  assert.deepEqual(folder.db.all("PRAGMA integrity_check"), [{ integrity_check: "ok" }]);
  assert.deepEqual(folder.db.all("PRAGMA foreign_key_check"), []);
  if (work === "migrations")
    assert.deepEqual(folder.db.get("SELECT sum(n) AS n FROM filler"), { n: FILLER_ROWS });

  const store = new Store(folder.db);
  const assertHolds = (steps: number): void => {
    const record = required(store.cases.find(CASE_ID));
    assert.deepEqual(store.cases.draft(record), dataAfter(work, steps));
    assert.deepEqual(record.kept, steps > 0 ? keptAt(steps) : {});
  };
  const stored = Number(store.workspace().undo?.replace("Step ", "") ?? 0);
  assert.ok(stored >= acknowledged, `Step ${acknowledged} was acknowledged, and is lost.`);
  assert.ok(stored <= acknowledged + 1, `Step ${stored} was never made.`);
  assertHolds(stored);
  store.move("undo");
  assertHolds(Math.max(0, stored - 1));
}

/**
 * Kills a process at work on a database of the first version, opens what is left, and throws if
 * anything is amiss. With a `flaw`, the process acknowledges what it has not committed.
 */
export async function killRound(seed: number, flaw?: "uncommitted"): Promise<Round> {
  const work = required(WORKS[seed % WORKS.length]);
  const delays = fc.sample(fc.nat(LONGEST_DELAY_MS), { seed, numRuns: 5, unbiased: true });
  const dataDir = mkdtempSync(join(tmpdir(), "counteroffer-kill-"));
  let folder: DataFolder | undefined;
  try {
    firstVersionIn(dataDir);
    const acknowledged = await runAndKill([dataDir, work, flaw ?? ""], required(delays.at(-1)));
    const migrations = migrationsFor(work);
    folder = new DataFolder(dataDir, migrations);
    await check(folder, work, acknowledged);
    const midway = folder.foundVersion > 1 && folder.foundVersion < migrations.length;
    return { work, acknowledged, midway };
  } finally {
    folder?.close();
    rmSync(dataDir, { recursive: true, force: true });
  }
}

import { chmodSync, chownSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Reply } from "#shared/api/api.ts";
import { messageOf } from "#shared/api/wire.ts";
import { required } from "#shared/collections.ts";
import { readMigrations } from "#main/store/migrate.ts";
import { createService } from "../service.ts";

// A process of its own, since it gives up root or lives on a tiny disk. It prints what it was told.
const [trouble, folder] = process.argv.slice(2) as ["full" | "read-only", string];
const NOBODY = 65534;
const dataDir = join(folder, "data");
const ballast = join(folder, "ballast");
const workerFile = new URL("../../jobs/testing/scripted-worker.ts", import.meta.url);
// Read now: once root is given up, the project itself may be out of reach.
const migrations = readMigrations();
const start = () => createService({ dataDir, workerFile, migrations });
const said = (reply: Reply<unknown>) => (reply.ok ? "done" : reply.failure.message);

function fillDisk(): void {
  try {
    writeFileSync(ballast, Buffer.alloc(2 ** 24));
  } catch (error) {
    if (!messageOf(error).includes("ENOSPC")) throw error;
  }
}

function forbidWriting(): void {
  chmodSync(dataDir, 0o500);
  if (process.getuid?.() !== 0) return;
  // No permission stops root.
  for (const name of ["", ...readdirSync(folder, { recursive: true, encoding: "utf8" })])
    chownSync(join(folder, name), NOBODY, NOBODY);
  process.seteuid?.(NOBODY);
}

function mend(): void {
  if (process.getuid?.() === 0) process.seteuid?.(0);
  chmodSync(dataDir, 0o700);
  rmSync(ballast, { force: true });
}

async function tryToStart(): Promise<string> {
  try {
    const service = start();
    return said(await service.call("workspace.get", {}).finally(() => service.close()));
  } catch (error) {
    return messageOf(error);
  }
}

const told: Record<string, unknown> = {};
let service = start();
await service.call("case.create", { name: "Before" });
await service.close();
await tryToStart();

if (trouble === "full") {
  service = start();
  const list = await service.call("backup.list", {});
  const backupId = required(list.ok ? list.value.backups[0] : null).id;
  fillDisk();
  told.edit = said(await service.call("case.create", { name: "Refused" }));
  told.restore = said(await service.call("backup.restore", { backupId }));
  mend();
  told.editWithSpace = said(await service.call("case.create", { name: "After" }));
  await service.close();
  fillDisk();
} else forbidWriting();
told.start = await tryToStart();
mend();

service = start();
const workspace = await service.call("workspace.get", {});
told.cases = workspace.ok && workspace.value.cases.slice(1).map(({ name }) => name);
await service.close();
console.log(JSON.stringify(told));

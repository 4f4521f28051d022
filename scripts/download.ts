import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

function hasBytes(folder: string): boolean {
  try {
    return readdirSync(folder, { recursive: true, withFileTypes: true }).some(
      (entry) => entry.isFile() && statSync(path.join(entry.parentPath, entry.name)).size > 0,
    );
  } catch {
    // A file went away as it was counted, so the download is over and is being unpacked.
    return true;
  }
}

/**
 * Runs a script that downloads into the temporary folder. A firewall may never answer, so the
 * script is stopped unless bytes arrive within `patienceMs`. Returns why it failed, or `null`.
 */
export async function runDownload(script: string, patienceMs: number): Promise<string | null> {
  const folder = mkdtempSync(path.join(tmpdir(), "counteroffer-download-"));
  const child = spawn(process.execPath, [script], {
    stdio: ["ignore", "inherit", "pipe"],
    env: { ...process.env, TMPDIR: folder, TMP: folder, TEMP: folder },
  });
  let complaint = "";
  child.stderr.on("data", (chunk) => (complaint += chunk));
  const deadline = Date.now() + patienceMs;
  const watch = setInterval(() => {
    if (hasBytes(folder)) clearInterval(watch);
    else if (Date.now() > deadline) child.kill();
  }, 50);
  const [status] = await once(child, "close");
  clearInterval(watch);
  rmSync(folder, { recursive: true, force: true });
  if (status === 0) return null;
  return child.killed ? "the server did not answer" : complaint.trim().replace(/\n.*/s, "");
}

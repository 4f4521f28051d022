import { setTimeout as sleep } from "node:timers/promises";

// On Windows a virus scanner or an indexer opens each new file for a moment, and until it lets go
// the file cannot be renamed or removed. Elsewhere these codes do not pass with time.
const HELD = ["EPERM", "EACCES", "EBUSY", "ENOTEMPTY"];
/** In milliseconds. Their sum is how long a file that stays held takes to be reported. */
const PAUSES = [10, 20, 50, 100, 200, 400, 800, 1600];

function pauseAfter(error: unknown, failures: number): number {
  const pause = PAUSES[failures];
  const isHeld = HELD.includes((error as NodeJS.ErrnoException).code ?? "");
  if (process.platform !== "win32" || !isHeld || pause === undefined) throw error;
  return pause;
}

/** Tries again while another program holds the file. */
export async function outwait<T>(step: () => Promise<T>): Promise<T> {
  for (let failures = 0; ; failures++) {
    try {
      return await step();
    } catch (error) {
      await sleep(pauseAfter(error, failures));
    }
  }
}

/** The same, for steps between which nothing else may run. */
export function outwaitSync<T>(step: () => T): T {
  for (let failures = 0; ; failures++) {
    try {
      return step();
    } catch (error) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseAfter(error, failures));
    }
  }
}

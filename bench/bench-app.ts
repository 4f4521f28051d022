import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { createService } from "#main/service/service.ts";
import type { Method, RequestOf, ResponseOf } from "#shared/api/api.ts";
import { required } from "#shared/collections.ts";

export type Call = <M extends Method>(method: M, request: RequestOf<M>) => Promise<ResponseOf<M>>;

/** Runs `work` against the real service, on a new database in a temporary folder. */
export async function withService<T>(work: (call: Call) => Promise<T>): Promise<T> {
  const dataDir = mkdtempSync(join(tmpdir(), "counteroffer-bench-"));
  const workerFile = new URL("../src-main/jobs/worker.ts", import.meta.url);
  const service = createService({ dataDir, workerFile });
  try {
    return await work(async (method, request) => {
      const reply = await service.call(method, request);
      if (!reply.ok) throw new Error([reply.failure.message, ...reply.failure.details].join("\n"));
      return reply.value;
    });
  } finally {
    await service.close();
    rmSync(dataDir, { recursive: true });
  }
}

export async function timed<T>(work: () => Promise<T>): Promise<{ ms: number; value: T }> {
  const start = performance.now();
  const value = await work();
  return { ms: performance.now() - start, value };
}

export function median(values: number[]): number {
  return required(values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]);
}

export function hardware(): string {
  return `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`;
}

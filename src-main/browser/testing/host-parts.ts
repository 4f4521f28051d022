import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { vi } from "vitest";
import type { AppEvent, Reply } from "#shared/api/api.ts";
import type { Service } from "#main/service/service.ts";
import { tempFolder } from "#main/store/testing/temp-folder.ts";

/** As `vi.waitFor`, whose own second is too short on a busy machine. */
export function eventually(check: () => void): Promise<void> {
  return vi.waitFor(check, { timeout: 120_000 });
}

/** A temporary folder that holds these files. */
export function folderWith(files: Record<string, string> = {}): string {
  const folder = tempFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** A built page, with files beside it that must stay out of reach. */
export function builtPage(): string {
  const folder = folderWith({
    "page/index.html": "<title>Page</title>",
    "page/assets/app.js": "// app",
    "page-secret.js": "// secret",
    "secret.js": "// secret",
  });
  return path.join(folder, "page");
}

/** A service that answers each call with its request, unless the test says otherwise. */
export function echoService() {
  const listeners = new Set<(event: AppEvent) => void>();
  const call = vi.fn(async (_method: string, request: unknown): Promise<Reply<unknown>> => ({
    ok: true,
    value: request,
  }));
  const close = vi.fn(async () => undefined);
  const cancelAll = vi.fn();
  const service: Service = {
    call: call as Service["call"],
    cancelAll,
    close,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
  const emit = (event: AppEvent) => listeners.forEach((listener) => listener(event));
  return { service, call, cancelAll, close, emit };
}

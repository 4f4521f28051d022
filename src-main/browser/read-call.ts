import type { Method, RequestOf } from "#shared/api/api.ts";
import { decode } from "#shared/api/wire.ts";

export interface Call {
  method: Method;
  request: RequestOf<Method>;
}

export const UNREADABLE_CALL = "The request could not be read.";

/** A closing tab's last calls: one a line, each after its number and a space. */
export function readLastCalls(text: string): Map<number, Call> | null {
  const calls = new Map<number, Call>();
  for (const line of text.split("\n")) {
    const id = /^\d+ /.exec(line)?.[0];
    const call = id && readCall(line.slice(id.length));
    if (!call) return null;
    calls.set(Number(id), call);
  }
  return calls;
}

/** Checks the envelope alone: the service validates the method and its request. */
export function readCall(text: string): Call | null {
  try {
    const { method, request } = decode(text) as Call;
    return typeof method === "string" ? { method, request } : null;
  } catch {
    return null;
  }
}

import type { Method, RequestOf } from "#shared/api/api.ts";
import { decode } from "#shared/api/wire.ts";

export interface Call {
  method: Method;
  request: RequestOf<Method>;
}

export const UNREADABLE_CALL = "The request could not be read.";

/** Checks the envelope alone: the service validates the method and its request. */
export function readCall(text: string): Call | null {
  try {
    const { method, request } = decode(text) as Call;
    return typeof method === "string" ? { method, request } : null;
  } catch {
    return null;
  }
}

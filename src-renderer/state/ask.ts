import type { Method, RequestOf, ResponseOf } from "#shared/api/api.ts";
import { host } from "../transport.ts";
import { toasts } from "./toasts.svelte.ts";

/**
 * Calls the API. A failure is shown to the user and comes back as `undefined`.
 * The request must be plain data: a `$state` proxy cannot cross to the main process.
 */
export async function ask<M extends Method>(
  method: M,
  request: RequestOf<M>,
): Promise<ResponseOf<M> | undefined> {
  const reply = await host.call(method, request);
  if (reply.ok) return reply.value;
  if (reply.failure.code !== "cancelled") toasts.failure(reply.failure);
  return undefined;
}

import type { Host, Method, Reply, ResponseOf } from "#shared/api/api.ts";
import { type Bridge, encode, messageOf, refusal } from "#shared/api/wire.ts";
import { createEvents } from "./events.ts";

async function attempt<T>(request: () => Promise<Reply<T>>): Promise<Reply<T>> {
  try {
    return await request();
  } catch (error) {
    return refusal("internal", messageOf(error));
  }
}

export function electronHost(bridge: Bridge): Host {
  const { emit, subscribe } = createEvents();
  bridge.onEvent(emit);

  async function dialog<T>(request: () => Promise<Reply<T>>, cancelled: T): Promise<T> {
    const reply = await attempt(request);
    if (reply.ok) return reply.value;
    emit({ type: "notice", message: reply.failure.message });
    return cancelled;
  }

  return {
    kind: "electron",
    subscribe,
    call: <M extends Method>(method: M, request: unknown) =>
      attempt(() => bridge.call(encode({ method, request }))) as Promise<Reply<ResponseOf<M>>>,
    // Rebuilt field by field, because a reactive proxy cannot be cloned.
    pickFiles: ({ extensions, multiple }) =>
      dialog(() => bridge.pickFiles({ extensions: [...extensions], multiple }), []),
    saveFile: ({ name, bytes }) => dialog(() => bridge.saveFile({ name, bytes }), false),
    savePdf: (name) => dialog(() => bridge.savePdf(name), false),
  };
}

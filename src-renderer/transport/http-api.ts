import type { Api, Method, Reply, ResponseOf } from "#shared/api/api.ts";
import {
  decode,
  encode,
  MAX_MESSAGE_LENGTH,
  messageOf,
  refusal,
  type StreamMessage,
  TOO_LARGE,
} from "#shared/api/wire.ts";
import type { Events } from "./events.ts";
import { leaving } from "./leaving.ts";

const STOPPED =
  "Counteroffer has stopped, so this page can no longer save or solve. " +
  "Your work until now is saved. Start Counteroffer again and open the address that it shows.";

/** A request this short may outlive its tab, so that an edit made on leaving is not lost. */
const KEEPALIVE_LENGTH = 20_000;

async function* readLines(body: ReadableStream<BufferSource>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const [first = "", ...others] = chunk.value.split("\n");
    const lines = [unfinished + first, ...others];
    unfinished = lines.pop() ?? "";
    yield* lines;
  }
}

/**
 * Calls are posted one at a time, and their replies come back on one stream. So they reach the
 * service in order, and long solves cannot use up the six connections that a browser allows.
 */
export function connect(origin: string, token: string, events: Events): Api {
  const headers = { Authorization: `Bearer ${token}` };
  const waiting = new Map<number, (reply: Reply<unknown>) => void>();
  /** The calls that the server has not confirmed yet, but for solves, which nobody would miss. */
  const unconfirmed = new Map<number, string>();
  let lastId = 0;
  let tab = "";
  let ended: string | null = null;
  let posted = new Promise<void>((ready) => void listen(ready).then(end).finally(ready));

  function settle(id: number, reply: Reply<unknown>): void {
    waiting.get(id)?.(reply);
    waiting.delete(id);
  }

  function end(reason: string): void {
    ended = reason;
    events.emit({ type: "notice", message: reason });
    for (const id of waiting.keys()) settle(id, refusal("internal", reason));
  }

  /** Returns why the stream ended. */
  async function listen(ready: () => void): Promise<string> {
    try {
      const response = await fetch(`${origin}/api/stream`, { method: "POST", headers });
      if (!response.ok || !response.body) return await response.text();
      for await (const line of readLines(response.body)) {
        const message = decode(line) as StreamMessage;
        if (message.type === "goodbye") return message.message;
        if (message.type === "reply") settle(message.id, message.reply);
        else if (message.type === "event") events.emit(message.event);
        else {
          tab = message.tab;
          ready();
        }
      }
      return STOPPED;
    } catch {
      return STOPPED;
    }
  }

  async function post(id: number, body: string): Promise<void> {
    if (ended !== null) return settle(id, refusal("internal", ended));
    try {
      const url = `${origin}/api/call?tab=${tab}&id=${id}`;
      const response = await fetch(url, {
        method: "POST",
        headers,
        body,
        keepalive: body.length < KEEPALIVE_LENGTH,
      });
      const text = await response.text();
      if (!response.ok) settle(id, refusal("invalid", text));
    } catch {
      settle(id, refusal("internal", STOPPED));
    }
  }

  /**
   * A closing page cannot wait for one post before the next, and its stream may have been cut
   * already. The server skips the calls that it has had.
   */
  function postAllAtOnce(): void {
    if (unconfirmed.size === 0) return;
    const body = [...unconfirmed].map(([id, call]) => `${id} ${call}`).join("\n");
    const keepalive = body.length < KEEPALIVE_LENGTH;
    fetch(`${origin}/api/leave?tab=${tab}`, { method: "POST", headers, body, keepalive }).catch(
      () => undefined,
    );
  }
  leaving.listen(postAllAtOnce);

  function send(method: Method, request: unknown): Promise<Reply<unknown>> {
    const body = encode({ method, request });
    if (body.length > MAX_MESSAGE_LENGTH) return Promise.resolve(refusal("invalid", TOO_LARGE));
    const id = ++lastId;
    const isSolve = typeof request === "object" && request !== null && "lane" in request;
    if (!isSolve) unconfirmed.set(id, body);
    if (!isSolve && leaving.now) postAllAtOnce();
    posted = posted.then(() => post(id, body)).then(() => void unconfirmed.delete(id));
    return new Promise((resolve) => waiting.set(id, resolve));
  }

  return {
    subscribe: events.subscribe,
    async call<M extends Method>(method: M, request: unknown) {
      try {
        return (await send(method, request)) as Reply<ResponseOf<M>>;
      } catch (error) {
        return refusal("internal", messageOf(error));
      }
    },
  };
}

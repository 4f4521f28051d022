import { randomUUID } from "node:crypto";
import type { ServerResponse } from "node:http";
import type { Acted, Api, AppEvent, InLane } from "../../src-shared/api/api.ts";
import { encode, messageOf, refusal, type StreamMessage } from "../../src-shared/api/wire.ts";
import type { Call } from "./read-call.ts";

/** Each tab holds one of the six connections that a browser allows, and calls need the rest. */
const MAX_TABS = 4;
const DISPLACED = "Counteroffer is open in several newer tabs. Reload this one to use it again.";

interface Tab {
  id: string;
  stream: ServerResponse;
  /** The lanes that it has used, by the names that the service knows. */
  lanes: Set<string>;
}

function send(tab: Tab, message: StreamMessage): void {
  if (tab.stream.writable) tab.stream.write(`${encode(message)}\n`);
}

function isInLane(request: unknown): request is InLane {
  return typeof (request as Partial<InLane> | null | undefined)?.lane === "string";
}

function isActed(value: unknown): value is Acted {
  return typeof value === "object" && value !== null && "workspace" in value && "focus" in value;
}

/** The open tabs. Each has lanes of its own, and hears of what the others change. */
export class Tabs {
  readonly #api: Api;
  readonly #tabs = new Map<string, Tab>();
  readonly #unsubscribe: () => void;

  constructor(api: Api) {
    this.#api = api;
    this.#unsubscribe = api.subscribe((event) => this.#forward(event));
  }

  open(stream: ServerResponse): void {
    const [oldest] = this.#tabs.values();
    if (oldest && this.#tabs.size >= MAX_TABS) {
      send(oldest, { type: "goodbye", message: DISPLACED });
      this.#drop(oldest);
    }
    const tab = { id: randomUUID().slice(0, 8), stream, lanes: new Set<string>() };
    this.#tabs.set(tab.id, tab);
    stream.on("close", () => this.#drop(tab));
    send(tab, { type: "hello", tab: tab.id });
  }

  /** Starts a call, whose reply goes to the tab's stream. `false` if there is no such tab. */
  start(tabId: string, callId: number, call: Call): boolean {
    const tab = this.#tabs.get(tabId);
    if (!tab) return false;
    this.#answer(tab, callId, call).catch((error: unknown) =>
      send(tab, { type: "reply", id: callId, reply: refusal("internal", messageOf(error)) }),
    );
    return true;
  }

  close(): void {
    this.#unsubscribe();
    for (const tab of this.#tabs.values()) this.#drop(tab);
  }

  async #answer(tab: Tab, id: number, { method, request }: Call): Promise<void> {
    if (isInLane(request)) {
      request.lane = `${tab.id}/${request.lane}`;
      tab.lanes.add(request.lane);
    }
    const reply = await this.#api.call(method, request);
    send(tab, { type: "reply", id, reply });
    if (!reply.ok || !isActed(reply.value)) return;
    const acted = { workspace: reply.value.workspace, focus: null };
    for (const other of this.#tabs.values())
      if (other !== tab) send(other, { type: "event", event: { type: "workspace", acted } });
  }

  #forward(event: AppEvent): void {
    for (const tab of this.#tabs.values()) {
      if (!("lane" in event)) send(tab, { type: "event", event });
      else if (tab.lanes.has(event.lane))
        send(tab, {
          type: "event",
          event: { ...event, lane: event.lane.slice(tab.id.length + 1) },
        });
    }
  }

  #drop(tab: Tab): void {
    if (!this.#tabs.delete(tab.id)) return;
    tab.stream.end();
    for (const lane of tab.lanes) void this.#api.call("lane.cancel", { lane });
  }
}

import { randomUUID } from "node:crypto";
import type { ServerResponse } from "node:http";
import type { Acted, Api, AppEvent, InLane, Reply } from "#shared/api/api.ts";
import { encode, messageOf, refusal, type StreamMessage } from "#shared/api/wire.ts";
import { Recent } from "../service/recent.ts";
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
  if (!tab.stream.writableEnded) tab.stream.write(`${encode(message)}\n`);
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
  /** The last call that each tab has started, and whether it has left. It outlasts the stream. */
  readonly #progress = new Recent<{ id: number; left: boolean }>(16 * MAX_TABS);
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

  /** Starts a call, whose reply goes to the tab's stream. */
  start(tabId: string, id: number, call: Call): void {
    const { id: lastId = 0, left = false } = this.#progress.get(tabId) ?? {};
    if (left && id <= lastId) return;
    this.#progress.set(tabId, { id, left });
    const tab = this.#tabs.get(tabId);
    if (tab)
      this.#answer(tab, id, call).catch((error: unknown) =>
        send(tab, { type: "reply", id, reply: refusal("internal", messageOf(error)) }),
      );
    // A closing tab's last edit may arrive after its stream has ended. Nobody needs its solves.
    else if (!isInLane(call.request)) void this.#act(call);
  }

  /** Starts a closing tab's last calls in order. Any of them may also be posted by itself, and runs once. */
  leave(tabId: string, calls: Map<number, Call>): void {
    this.#progress.set(tabId, { id: this.#progress.get(tabId)?.id ?? 0, left: true });
    for (const [id, call] of calls) this.start(tabId, id, call);
  }

  close(): void {
    this.#unsubscribe();
    for (const tab of this.#tabs.values()) this.#drop(tab);
  }

  async #answer(tab: Tab, id: number, call: Call): Promise<void> {
    if (isInLane(call.request)) {
      call.request.lane = `${tab.id}/${call.request.lane}`;
      tab.lanes.add(call.request.lane);
    }
    send(tab, { type: "reply", id, reply: await this.#act(call, tab) });
  }

  async #act({ method, request }: Call, caller?: Tab): Promise<Reply<unknown>> {
    const reply = await this.#api.call(method, request);
    if (!reply.ok || !isActed(reply.value)) return reply;
    const acted = { workspace: reply.value.workspace, focus: null };
    for (const tab of this.#tabs.values())
      if (tab !== caller) send(tab, { type: "event", event: { type: "workspace", acted } });
    return reply;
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

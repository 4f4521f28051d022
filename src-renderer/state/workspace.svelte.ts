import type { Acted, Method, RequestOf, ResponseOf } from "#shared/api/api.ts";
import type { DraftCase } from "#shared/case/types.ts";
import type { Scenario, StoredCase, Workspace } from "#shared/workspace.ts";
import { leaving } from "../transport/leaving.ts";
import { ask } from "./ask.ts";
import { preferences } from "./preferences.svelte.ts";

export type Action = { [M in Method]: ResponseOf<M> extends Acted ? M : never }[Method];

interface Prepared<M extends Action> {
  method: M;
  request: RequestOf<M>;
  /** What the call makes of the open case, where that is known. It saves fetching the case again. */
  makes?: { revision: string; data: DraftCase };
}

interface Sent extends Pick<Prepared<Action>, "makes"> {
  acted: Promise<Acted | undefined>;
}

/** The cases, the selected scenario and its tables. The three change together, never one by one. */
class WorkspaceState {
  #workspace = $state.raw<Workspace | null>(null);
  #selected = $state.raw<Scenario | null>(null);
  #stored = $state.raw<StoredCase | null>(null);
  #queue: Promise<unknown> = Promise.resolve();
  readonly #unsent = new Set<() => unknown>();
  #unanswered: Sent | null = null;

  readonly loaded = $derived(this.#workspace !== null);
  readonly cases = $derived(this.#workspace?.cases ?? []);
  readonly undoLabel = $derived(this.#workspace?.undo ?? null);
  readonly redoLabel = $derived(this.#workspace?.redo ?? null);

  constructor() {
    leaving.listen(() => this.#sendAll());
  }

  /** `null` only when there is no case. */
  get selected(): Scenario | null {
    return this.#selected;
  }

  get stored(): StoredCase | null {
    return this.#stored;
  }

  /** Reads the workspace anew, and goes to where the user last was. */
  load(): Promise<void> {
    return this.#inTurn(async () => {
      const workspace = await ask("workspace.get", {});
      const caseId = preferences.get("caseId") ?? "";
      const variantId = preferences.get("variantId") || null;
      if (workspace) await this.#show(workspace, { caseId, variantId });
    });
  }

  select(scenario: Scenario): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#workspace) await this.#show(this.#workspace, scenario);
    });
  }

  /** Takes in an action that was made outside this page. */
  accept({ workspace, focus }: Acted): Promise<void> {
    return this.#inTurn(() => this.#show(workspace, focus));
  }

  /** One user action, one undo step. It selects what it made or touched; `false` if it failed. */
  act<M extends Action>(method: M, request: RequestOf<M>): Promise<boolean> {
    return this.actOnLatest(() => ({ method, request }));
  }

  /** As `act`, but the call is worked out only once every earlier action has landed. */
  actOnLatest<M extends Action>(prepare: () => Prepared<M> | null): Promise<boolean> {
    let sent: Sent | null | undefined;
    const send = (): Sent | null => {
      if (sent !== undefined) return sent;
      this.#unsent.delete(send);
      const call = prepare();
      const request = $state.snapshot(call?.request) as RequestOf<M>;
      sent = call && { makes: call.makes, acted: ask(call.method, request) as Sent["acted"] };
      if (sent) this.#unanswered = sent;
      return sent;
    };
    this.#unsent.add(send);
    if (leaving.now) this.#sendAll();
    return this.#inTurn(async () => {
      const call = send();
      if (!call) return false;
      const acted = await call.acted;
      // A refusal may mean that another window has moved on, so catch up with it.
      const workspace = acted?.workspace ?? (await ask("workspace.get", {}));
      const focus = acted?.focus ?? null;
      // An edit of the open case keeps its variant selected, so that the effect on it can be seen.
      const stays = focus?.variantId === null && focus.caseId === this.#selected?.caseId;
      if (workspace) await this.#show(workspace, stays ? null : focus, acted && call.makes?.data);
      if (this.#unanswered === call) this.#unanswered = null;
      return acted !== undefined;
    });
  }

  /** A closing page hears no more replies, so each action builds on what the last one will make. */
  #sendAll(): void {
    for (const send of this.#unsent) {
      if (this.#stored) this.#stored = { ...this.#stored, ...this.#unanswered?.makes };
      send();
    }
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  async #show(workspace: Workspace, focus: Scenario | null, data?: DraftCase): Promise<void> {
    const wanted = focus ?? this.#selected;
    const summary = workspace.cases.find(({ id }) => id === wanted?.caseId) ?? workspace.cases[0];
    const variantId = summary?.variants.find(({ id }) => id === wanted?.variantId)?.id ?? null;
    let stored = summary ? this.#stored : null;
    if (data && summary && stored?.id === summary.id)
      stored = { ...stored, revision: summary.revision, data };
    else if (summary && (stored?.id !== summary.id || stored.revision !== summary.revision))
      stored = (await ask("case.get", { caseId: summary.id })) ?? null;

    this.#workspace = workspace;
    this.#stored = stored;
    this.#selected = summary ? { caseId: summary.id, variantId } : null;
    preferences.set("caseId", summary?.id ?? "");
    preferences.set("variantId", variantId ?? "");
  }
}

export const workspace = new WorkspaceState();

import type { AppEvent, Failure, InLane, Reply } from "#shared/api/api.ts";
import { host } from "#renderer/transport.ts";

export type LaneEvent = Extract<AppEvent, InLane>;

/** `improve` asks to search on from what was not proved. */
export type Call = InLane & { improve: boolean };

/** What an event tells of work under way. `value` is the answer so far. */
export interface News<Value, Progress> {
  value?: Value;
  progress?: Progress;
}

/** One question for the service, on terms that never change. */
export interface Work<Value, Progress = never> {
  /** Differs whenever the answer may. */
  key: string;
  call(call: Call): Promise<Reply<Value>>;
  /** Hears the events of this call alone. `before` is the progress until now. */
  hear?(event: LaneEvent, before: Progress | undefined): News<Value, Progress> | undefined;
}

/** "stopped" is by the user, or with a `failure`. */
export type RunState = "idle" | "working" | "done" | "stopped";

/** The work on one question, which can be stopped and taken up again. */
export class Run<Value, Progress = never> {
  readonly key: string;
  state = $state<RunState>("idle");
  /** It outlasts a stop and a new start. Until the run is done it may be partial. */
  value = $state.raw<Value>();
  progress = $state.raw<Progress>();
  failure = $state.raw<Failure>();

  readonly #work: Work<Value, Progress>;
  readonly #onAnswer?: (value: Value) => void;
  #lane: string | null = null;

  constructor(work: Work<Value, Progress>, onAnswer?: (value: Value) => void) {
    this.key = work.key;
    this.#work = work;
    this.#onAnswer = onAnswer;
  }

  /** Takes the place of a call under way. */
  async start({ improve = false } = {}): Promise<void> {
    const earlier = this.#lane;
    // A lane of its own, so that a late event or cancel of another call cannot reach this one.
    const lane = (this.#lane = crypto.randomUUID());
    this.#enter("working");
    const unsubscribe = host.subscribe((event) => {
      if ("lane" in event && event.lane === lane && lane === this.#lane) this.#hear(event);
    });
    const replied = this.#work.call({ lane, improve });
    if (earlier) void host.call("lane.cancel", { lane: earlier });
    const reply = await replied.finally(unsubscribe);
    if (lane !== this.#lane) return;
    this.#lane = null;
    if (reply.ok) this.accept(reply.value);
    else this.#enter("stopped", reply.failure);
  }

  /** Takes an answer to the same question from elsewhere. A call under way goes on. */
  accept(value: Value): void {
    this.value = value;
    this.#onAnswer?.(value);
    if (!this.#lane) this.#enter("done");
  }

  /** "Good enough": the call answers now, with the best that it has. */
  finish(): void {
    if (this.#lane) void host.call("lane.finish", { lane: this.#lane });
  }

  /** Cancels the call, and keeps what has arrived. */
  stop(): void {
    if (!this.#lane) return;
    void host.call("lane.cancel", { lane: this.#lane });
    this.#lane = null;
    this.#enter("stopped");
  }

  #enter(state: RunState, failure?: Failure): void {
    this.state = state;
    this.failure = failure;
    this.progress = undefined;
  }

  #hear(event: LaneEvent): void {
    const news = this.#work.hear?.(event, this.progress);
    this.value = news?.value ?? this.value;
    this.progress = news?.progress ?? this.progress;
  }
}

import { untrack } from "svelte";
import { Run, type RunState, type Work } from "./run.svelte.ts";

export interface QueryOptions {
  /** It waits for `start`. Otherwise it starts by itself whenever the question changes. */
  onRequest?: boolean;
}

/** A question that follows the page's state. It never shows another question's answer as its own. */
export class Query<Value, Progress = never> {
  readonly #question: () => Work<Value, Progress> | null;
  readonly #onRequest: boolean;
  #run = $state.raw<Run<Value, Progress> | null>(null);
  #answered = $state.raw<{ key: string; value: Value } | null>(null);

  readonly #key = $derived.by(() => this.#question()?.key);
  readonly #current = $derived(this.#run?.key === this.#key ? this.#run : null);

  /** One that starts by itself is "working" also while it waits for its question. */
  readonly state: RunState = $derived.by(
    () => this.#current?.state ?? (this.#onRequest ? "idle" : "working"),
  );
  readonly value = $derived(this.#current?.value);
  readonly progress = $derived(this.#current?.progress);
  readonly failure = $derived(this.#current?.failure);
  /** Whether a call is under way. */
  readonly isBusy = $derived(this.#run?.state === "working");
  /** The newest whole answer to any question, for a screen that shows it until the next comes. */
  readonly latest = $derived(this.#answered?.value);
  /** Whether `latest` is missing, or answers another question. */
  readonly isStale = $derived(!this.#answered || this.#answered.key !== this.#key);

  /** `question` gives `null` while there is nothing to ask. */
  constructor(question: () => Work<Value, Progress> | null, options: QueryOptions = {}) {
    this.#question = question;
    this.#onRequest = options.onRequest ?? false;
  }

  /** Call it in a component. A new question then cancels the old, as does the component's end. */
  follow(): this {
    $effect(() => {
      const starts = this.#key !== undefined && !this.#onRequest;
      untrack(() => (starts ? void this.start() : this.stop()));
    });
    $effect(() => () => this.stop());
    return this;
  }

  /** Asks the question as it now stands. */
  async start({ improve = false } = {}): Promise<void> {
    const work = this.#question();
    if (!work) return;
    const earlier = this.#run;
    const run = (this.#run = earlier?.key === work.key ? earlier : this.#runOf(work));
    const ended = run.start({ improve });
    // The new call goes first, so that a solve which both wait for is not begun again.
    if (earlier !== run) earlier?.stop();
    await ended;
  }

  /** As `start`, but what an earlier call brought is dropped. */
  restart(): Promise<void> {
    this.stop();
    this.#run = null;
    return this.start();
  }

  /** "Good enough": the call answers now, with the best that it has. */
  finish(): void {
    this.#run?.finish();
  }

  /** Cancels the call, and keeps what has arrived. */
  stop(): void {
    this.#run?.stop();
  }

  #runOf(work: Work<Value, Progress>): Run<Value, Progress> {
    return new Run(work, (value) => (this.#answered = { key: work.key, value }));
  }
}

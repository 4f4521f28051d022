import { untrack } from "svelte";
import type { Run } from "./run.svelte.ts";

type AnyRun = Pick<Run<unknown, unknown>, "key" | "start" | "stop">;

/** A run that is wanted. `make` is called only if none with this key is there yet. */
export interface Wanted<R> {
  key: string;
  make(key: string): R;
}

/**
 * Several questions side by side. Each starts when it joins the list, keeps its answer while it
 * stays, and is cancelled when it leaves. Make it in a component: it ends with it.
 */
export class RunList<R extends AnyRun> {
  readonly #wanted: () => Wanted<R>[];
  #live: R[] = [];

  readonly all: R[] = $derived.by(() =>
    this.#wanted().map(({ key, make }) => this.#live.find((run) => run.key === key) ?? make(key)),
  );

  constructor(wanted: () => Wanted<R>[]) {
    this.#wanted = wanted;
    $effect(() => {
      const { all } = this;
      untrack(() => this.#replace(all));
    });
    $effect(() => () => this.#replace([]));
  }

  #replace(runs: R[]): void {
    for (const run of runs) if (!this.#live.includes(run)) void run.start();
    for (const run of this.#live) if (!runs.includes(run)) run.stop();
    this.#live = runs;
  }
}

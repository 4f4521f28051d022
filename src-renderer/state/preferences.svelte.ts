import { untrack } from "svelte";
import { SvelteMap } from "svelte/reactivity";
import { ask } from "./ask.ts";

/** Settings of the page that outlast a restart, such as where the user was. */
class Preferences {
  readonly #values = new SvelteMap<string, string>();

  #unsaved = $state(0);

  get saving(): boolean {
    return this.#unsaved > 0;
  }

  async load(): Promise<void> {
    const stored = (await ask("preferences.get", {})) ?? {};
    for (const [key, value] of Object.entries(stored)) this.#values.set(key, value);
  }

  get(key: string): string | undefined {
    return this.#values.get(key);
  }

  /** The stored value if it is still one of `choices`, otherwise `fallback`. */
  oneOf<T extends string>(key: string, choices: readonly T[], fallback: T): T {
    return choices.find((choice) => choice === this.get(key)) ?? fallback;
  }

  set(key: string, value: string): void {
    if (this.get(key) === value) return;
    this.#values.set(key, value);
    untrack(() => this.#unsaved++);
    void ask("preferences.set", { key, value }).then(() => this.#unsaved--);
  }
}

export const preferences = new Preferences();

import { MediaQuery } from "svelte/reactivity";
import { preferences } from "./preferences.svelte.ts";

export const THEME_CHOICES = ["system", "light", "dark"] as const;
export type ThemeChoice = (typeof THEME_CHOICES)[number];

const systemIsDark = new MediaQuery("(prefers-color-scheme: dark)");

class Theme {
  readonly choice = $derived(preferences.oneOf("theme", THEME_CHOICES, "system"));
  readonly dark = $derived(
    this.choice === "system" ? systemIsDark.current : this.choice === "dark",
  );

  choose(choice: ThemeChoice): void {
    preferences.set("theme", choice);
  }

  /** A token of `tokens.css`, such as `--muted`, as a colour that a canvas understands. Reactive. */
  colour(token: `--${string}`): string {
    const probe = document.body.appendChild(document.createElement("span"));
    probe.style.colorScheme = this.dark ? "dark" : "light";
    probe.style.color = `var(${token})`;
    const { color } = getComputedStyle(probe);
    probe.remove();
    return color;
  }
}

export const theme = new Theme();

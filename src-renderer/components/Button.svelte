<script lang="ts">
  import type { HTMLButtonAttributes } from "svelte/elements";
  import type { Icon } from "./icon.ts";

  interface Props extends HTMLButtonAttributes {
    look?: "primary" | "plain" | "quiet";
    icon?: Icon;
    /** The name and tooltip of a button that shows only its icon. */
    label?: string;
  }

  let { look = "plain", icon: Glyph, label, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  aria-label={label}
  title={label}
  {...rest}
  class={[look, { square: !children }, rest.class]}
>
  {#if Glyph}<Glyph size={15} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control);
    padding: 0 10px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    font-weight: 500;
    white-space: nowrap;
  }
  .square {
    width: var(--control);
    padding: 0;
  }
  .plain {
    border-color: var(--line-strong);
    background: var(--surface);
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
  }
  .quiet {
    color: var(--muted);
  }
  :is(.plain, .quiet):hover:enabled {
    background: var(--hover);
    color: var(--text);
  }
  .primary:hover:enabled {
    filter: brightness(1.1);
  }
  button:disabled {
    opacity: 0.45;
  }
</style>

<!-- @component Says why there is nothing here, and offers what to do next as its children. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Icon } from "./icon.ts";

  interface Props {
    title: string;
    text?: string;
    icon?: Icon;
    children?: Snippet;
  }

  let { title, text, icon: Glyph, children }: Props = $props();
</script>

<div class="empty">
  {#if Glyph}<span class="glyph"><Glyph size={20} /></span>{/if}
  <h2>{title}</h2>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    max-width: 540px;
    margin: auto;
    padding: var(--space-5);
    text-align: center;
  }
  .glyph {
    display: flex;
    padding: 10px;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  h2 {
    font-size: var(--text-large);
  }
  .row {
    justify-content: center;
    margin-top: var(--space-2);
  }
</style>

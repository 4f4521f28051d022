<script lang="ts">
  import type { Snippet } from "svelte";
  import { CardExports } from "./card-exports.svelte.ts";
  import CardExportMenu from "./CardExportMenu.svelte";

  interface Props {
    title: string;
    hint?: string;
    /** No padding round the body, for a table. */
    flush?: boolean;
    /** Takes the height that is left in a column, and scrolls inside it. */
    fill?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, hint, flush = false, fill = false, actions, children }: Props = $props();
  const titleId = $props.id();
  const offered = new CardExports();
</script>

<section aria-labelledby={titleId} class:fill>
  <header class="row">
    <div class="heading">
      <h2 id={titleId}>{title}</h2>
      {#if hint}<p class="muted small">{hint}</p>{/if}
    </div>
    {@render actions?.()}
    {#if offered.all.length > 0}<CardExportMenu {title} offers={offered.all} />{/if}
  </header>
  <div class="stack body" class:flush>{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  .fill {
    flex: 1;
    min-height: 0;
  }
  header {
    min-height: 48px;
    padding: 10px var(--space-4);
  }
  .heading {
    flex: 1 1 140px;
    min-width: 0;
  }
  .body {
    flex: 1;
    min-height: 0;
    padding: 0 var(--space-4) var(--space-4);
  }
  .flush {
    gap: 0;
    padding: 0;
    overflow: hidden;
    border-radius: 0 0 var(--radius-large) var(--radius-large);
  }
</style>

<!-- @component The weightiest reasons of one sort, and the rest on request. -->
<script lang="ts">
  import { inOrder } from "#shared/text-order.ts";

  let { title, lines }: { title: string; lines: string[] } = $props();
  const FIRST_SHOWN = 2;
  let expanded = $state(false);
</script>

<div class="group small">
  <div class="muted">
    <h3>{title}</h3>
    {#if lines.length > FIRST_SHOWN}
      <button type="button" aria-expanded={expanded} onclick={() => (expanded = !expanded)}>
        {expanded ? "Fewer" : `${lines.length - FIRST_SHOWN} more`}
        <span class="visually-hidden">{title.toLowerCase()}</span>
      </button>
    {/if}
  </div>
  <ul aria-label={title}>
    {#each expanded ? lines : lines.slice(0, FIRST_SHOWN) as line, position (position)}<li>
        {inOrder(line)}
      </li>{/each}
  </ul>
</div>

<style>
  .group {
    display: grid;
    grid-template-columns: 64px minmax(0, 1fr);
  }
  li {
    padding-left: var(--space-3);
    text-indent: calc(-1 * var(--space-3));
  }
  h3 {
    font-weight: 500;
  }
  button {
    position: relative;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    white-space: nowrap;
  }
  button:hover {
    text-decoration: underline;
  }
</style>

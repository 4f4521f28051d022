<!-- @component A chart's key. Each entry differs in shape as well as colour. -->
<script lang="ts" module>
  export interface Key {
    label: string;
    colour: string;
    /** A line, with this dash pattern, or else a character. */
    dash?: number[];
    mark?: string;
  }
</script>

<script lang="ts">
  let { keys }: { keys: Key[] } = $props();
</script>

<ul class="row muted small">
  {#each keys as { label, colour, dash, mark } (label)}
    <li>
      {#if mark}
        <span aria-hidden="true" style:color={colour}>{mark}</span>
      {:else}
        <svg width="18" height="8" aria-hidden="true">
          <path d="M0 4H18" stroke={colour} stroke-width="2" stroke-dasharray={dash?.join(" ")} />
        </svg>
      {/if}
      {label}
    </li>
  {/each}
</ul>

<style>
  ul {
    gap: 0 var(--space-3);
  }
</style>

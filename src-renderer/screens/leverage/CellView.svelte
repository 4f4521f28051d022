<script lang="ts">
  import type { Cell } from "./cells.ts";
  import VariantLink from "./VariantLink.svelte";

  let { cell }: { cell: Cell } = $props();
  const { text, value, detail, changes, name, isLoss } = $derived(cell);
</script>

{#if changes}
  <VariantLink {text} {changes} {name} {detail} {isLoss} />
{:else if value === undefined}
  <span class="muted" title={detail} role="img" aria-label={detail}>{text}</span>
{:else}
  {text}
{/if}

<script lang="ts">
  import type { LeverageRow } from "#shared/leverage/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { overbuyArgument, walkAwayArgument } from "./arguments.ts";
  import { overbuyCell, walkAwayCell, type Cell } from "./cells.ts";
  import VariantLink from "./VariantLink.svelte";

  let { row }: { row: LeverageRow } = $props();
  const { format } = $derived(answer);
</script>

{#snippet argument(title: string, sentence: string, { changes, name }: Cell)}
  <Card {title}>
    {#snippet actions()}
      {#if changes}<VariantLink text="Open as a variant" {changes} {name} />{/if}
    {/snippet}
    <p>{sentence}</p>
  </Card>
{/snippet}

<div>
  {@render argument("The overbuy argument", overbuyArgument(row, format), overbuyCell(row, format))}
  {@render argument("Walking away", walkAwayArgument(row, format), walkAwayCell(row, format))}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(280px, 1fr));
    gap: var(--space-3);
  }
</style>

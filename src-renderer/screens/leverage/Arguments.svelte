<script lang="ts">
  import type { LeverageRow } from "#shared/leverage/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { overbuyArgument, walkAwayArgument } from "./arguments.ts";

  let { row }: { row: LeverageRow } = $props();
  const { format } = $derived(answer);
</script>

<div>
  <Card title="The overbuy argument"><p>{overbuyArgument(row, format)}</p></Card>
  <Card title="Walking away"><p>{walkAwayArgument(row, format)}</p></Card>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(280px, 1fr));
    gap: var(--space-3);
  }
</style>

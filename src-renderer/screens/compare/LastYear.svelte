<!-- @component The bridge from last year to one of the columns. At first that is the open one. -->
<script lang="ts">
  import Select from "#renderer/components/Select.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import LastYearCard from "../last-year/LastYearCard.svelte";
  import type { Column } from "./column.ts";

  let { columns }: { columns: Column[] } = $props();
  let chosen = $state<string>();
  const priced = $derived(columns.filter(({ lastYear }) => lastYear));
  const shown = $derived(
    priced.find(({ id }) => id === (chosen ?? scenario.variant?.id)) ?? priced[0],
  );
</script>

{#if shown?.lastYear && shown.terms}
  {@const { id } = shown}
  <LastYearCard lastYear={shown.lastYear} data={shown.terms} format={answer.format}>
    {#snippet chooser()}
      {#if priced.length > 1}<Select
          label="Plan to set against last year"
          value={id}
          options={priced.map(({ id, name }) => ({ value: id, label: name }))}
          onchange={(id) => (chosen = id)}
        />{/if}
    {/snippet}
  </LastYearCard>
{/if}

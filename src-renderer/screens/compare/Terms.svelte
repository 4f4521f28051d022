<script lang="ts">
  import { termsThatDiffer } from "#shared/comparison/terms-that-differ.ts";
  import type { TermRow } from "#shared/comparison/terms-that-differ.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import type { Column } from "./column.ts";

  let { columns, referenceAt }: { columns: Column[]; referenceAt: number } = $props();
  const NAMES = 2;
  const cases = $derived(columns.map(({ terms }) => terms));
  const rows = $derived(termsThatDiffer(cases, scenario.format));

  const headings: TableColumn<TermRow>[] = $derived([
    { label: "Whose", value: (row) => row.supplier ?? "Yours", cell: whose, width: "110px" },
    { label: "Term", value: (row) => row.term, cell: heading, width: "300px" },
    ...columns.map(({ name, terms }, at) => ({
      label: name,
      value: (row: TermRow) => (terms ? (row.texts[at] ?? "–") : "n/a"),
      format: String,
      cell: term,
      width: "150px",
    })),
  ]);
</script>

{#snippet whose({ supplier }: TermRow)}
  {#if supplier === null}Yours{:else}<SupplierName name={supplier} />{/if}
{/snippet}

{#snippet heading({ term }: TermRow)}<bdi class="clamp">{term}</bdi>{/snippet}

{#snippet term(row: TermRow, position: number)}
  {@const at = position - NAMES}
  {@const text = headings[position]?.value(row)}
  {#if cases[at] && cases[referenceAt] && row.texts[at] !== row.texts[referenceAt]}
    <strong class="clamp">{text}</strong>
  {:else}
    <span class="muted clamp">{text}</span>
  {/if}
{/snippet}

<Card title="Terms that differ" hint="In bold where they differ from the reference's" flush>
  <DataTable
    label="Terms that differ"
    columns={headings}
    {rows}
    empty="Every column is on the same terms."
  />
</Card>

<style>
  /* Two lines fit a row's height. */
  .clamp {
    --lines: 2;
    line-height: 1.1;
    white-space: normal;
  }
</style>

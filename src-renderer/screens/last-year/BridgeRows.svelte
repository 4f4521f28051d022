<script lang="ts">
  import type { BridgeRow, BridgeTable } from "#shared/comparison/last-year-tables.ts";
  import type { Formatter } from "#shared/format.ts";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { tableColumns } from "#renderer/components/result-columns.ts";
  import SearchField from "#renderer/components/SearchField.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import { matching } from "#renderer/components/table.ts";

  let { table, format }: { table: BridgeTable; format: Formatter } = $props();
  const FEW_ROWS = 13;
  let search = $state("");

  const texts = $derived(table.columns.filter(([, kind]) => kind === "text"));
  const rows = $derived(
    matching(table.rows, (row) => texts.map(([, , value]) => value(row)), search),
  );
  const columns = $derived(
    tableColumns(table.columns, rows, format).map((column, at) => {
      if (at > 0) return column;
      const cell = column.label === "Supplier" ? supplier : undefined;
      return { ...column, cell, total: search ? "Total shown" : "Total" };
    }),
  );
</script>

{#snippet supplier(row: BridgeRow)}
  {#if row.name}<SupplierName name={row.name} />{:else}{texts[0]?.[2](row)}{/if}
{/snippet}

{#if table.rows.length > FEW_ROWS}
  <div><SearchField label="Filter the saving" bind:value={search} /></div>
{/if}
<DataTable
  label="Against last year, {table.title.toLowerCase()}"
  {columns}
  {rows}
  maxHeight="465px"
  empty="Nothing fits the filter."
/>

<style>
  div {
    padding: 0 var(--space-4) var(--space-1);
  }
</style>

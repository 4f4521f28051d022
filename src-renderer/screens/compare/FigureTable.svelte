<!-- @component Figures of the plans side by side, each with its difference from the reference's. -->
<script lang="ts">
  import type { AlignedRow } from "#shared/comparison/side-by-side.ts";
  import { differs } from "#shared/pricing/tolerance.ts";
  import DataTable from "#renderer/components/DataTable.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { signed } from "#renderer/components/signed.ts";
  import type { Column } from "./column.ts";

  interface Props {
    label: string;
    /** The headings of the names that start each row. */
    labels: string[];
    rows: AlignedRow[];
    columns: Column[];
    referenceAt: number;
    show(figure: number): string;
    showDifference(size: number): string;
    empty?: string;
  }

  let { label, labels, rows, columns, referenceAt, show, showDifference, empty }: Props = $props();

  /** Beside many plans, a description and a category would push the last plan out of sight. */
  const omitted = $derived(columns.length > 3 && labels.includes("Description") && "Category");
  const headings: TableColumn<AlignedRow>[] = $derived([
    ...labels
      .map((label, at) => ({
        label,
        value: (row: AlignedRow) => row.names[at],
        cell: label === "Supplier" ? supplier : undefined,
        width: ["Category", "Group", "Period"].includes(label) ? "90px" : "140px",
      }))
      .filter(({ label }) => label !== omitted),
    ...columns.map(({ name }, at) => ({
      label: name,
      value: (row: AlignedRow) => row.figures[at],
      format: show,
      cell: figure,
      width: at === referenceAt ? "110px" : "160px",
    })),
  ]);
</script>

{#snippet supplier(row: AlignedRow)}
  <SupplierName name={row.names[labels.indexOf("Supplier")] ?? ""} />
{/snippet}

{#snippet figure({ figures }: AlignedRow, position: number)}
  {@const own = figures[position - headings.length + columns.length] ?? null}
  {@const from = figures[referenceAt] ?? null}
  {#if own === null}
    <span class="muted">n/a</span>
  {:else if from !== null && differs(own, from) && showDifference(Math.abs(own - from)) !== showDifference(0)}
    <span class="small difference">{signed(own - from, showDifference)}</span>
    <strong>{show(own)}</strong>
  {:else}
    {show(own)}
  {/if}
{/snippet}

<DataTable {label} columns={headings} {rows} {empty} />

<style>
  .difference {
    margin-right: var(--space-1);
    color: var(--accent);
  }
</style>

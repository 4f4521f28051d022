<script lang="ts">
  import CircleHelp from "@lucide/svelte/icons/circle-help";
  import { groupColumn } from "#shared/comparison/labels.ts";
  import type { LeverageRow } from "#shared/leverage/types.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { tableColumns } from "#renderer/components/result-columns.ts";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import type { TableAnalysis } from "./analysis.svelte.ts";
  import { exported, restsOnUnprovedSolve } from "./cells.ts";
  import CellView from "./CellView.svelte";
  import { COLUMNS } from "./columns.ts";
  import Progress from "#renderer/components/Progress.svelte";

  let { table }: { table: TableAnalysis } = $props();
  let explained = $state(false);
  const { format } = $derived(answer);
  const rows = $derived(table.value?.rows.toSorted((a, b) => b.volume - a.volume) ?? []);
  const groups = $derived(
    scenario.case ? groupColumn(scenario.case, (row: LeverageRow) => row.supplier) : [],
  );
  /** With long figures or a further column, the table fits a laptop only when set closer. */
  const dense = $derived(
    groups.length > 0 || (table.value?.cost ?? 0) >= 10_000_000 || table.value?.proved === false,
  );
  const columns: TableColumn<LeverageRow>[] = $derived([
    { label: "Supplier", value: (row) => row.supplier, cell: supplier },
    ...tableColumns(groups, rows, format),
    ...COLUMNS.map((column): TableColumn<LeverageRow> => ({
      label: column.label,
      help: column.help,
      value: (row) => exported(column.cell(row, format)),
      rank: (row) => column.cell(row, format).value,
      format: (_, row) => column.cell(row, format).text,
      cell: figure,
    })),
  ]);
</script>

{#snippet supplier({ supplier }: LeverageRow)}
  <button
    type="button"
    class="choose"
    aria-pressed={supplier === counterpart.name}
    onclick={() => counterpart.choose(supplier)}
  >
    <SupplierName name={supplier} />
  </button>
{/snippet}

{#snippet figure(row: LeverageRow, position: number)}
  {@const column = COLUMNS[position - 1 - groups.length]}
  {#if column}<CellView cell={column.cell(row, format)} />{/if}
{/snippet}

<Card
  title="Whom to push, and how far"
  hint="Choose a supplier for its arguments. An underlined figure opens as a variant."
  flush
>
  {#snippet actions()}
    <Progress
      analysis={table}
      unproved={rows.some(restsOnUnprovedSolve)}
      label="Working out the table"
    />
    <Button
      look="quiet"
      icon={CircleHelp}
      aria-expanded={explained}
      onclick={() => (explained = !explained)}
    >
      Explain the columns
    </Button>
  {/snippet}
  {#if explained}
    <dl class="small">
      {#each COLUMNS as { label, help } (label)}
        <div>
          <dt>{label}</dt>
          <dd class="muted">{help}</dd>
        </div>
      {/each}
    </dl>
  {/if}
  {#if table.value?.proved === false}
    <p class="small">
      The plan is not proved best, so savings are ranges, and volumes and tiers are those of the
      best plan found.
    </p>
  {/if}
  <div class="table" class:dense>
    <DataTable
      label="Leverage"
      {columns}
      {rows}
      maxHeight="max(290px, 40vh)"
      empty={table.state === "working" ? "Working it out…" : "Nothing is worked out yet."}
    />
  </div>
</Card>

<style>
  .choose {
    display: flex;
    align-items: center;
    width: 100%;
    max-width: 20cqw;
    height: 100%;
    padding: 0;
    border: 0;
    outline-offset: -2px;
    background: none;
  }
  [aria-pressed="true"] {
    font-weight: 600;
  }
  .table :global {
    :is(th, td):first-child {
      position: sticky;
      left: 0;
      background: var(--surface);
    }
    th .clamp {
      max-width: 78px;
    }
    tr:has([aria-pressed="true"]) td {
      background: var(--accent-soft);
    }
    tr:has([aria-pressed="true"]) td:first-child {
      box-shadow: inset 3px 0 var(--accent);
    }
  }
  .dense .choose {
    max-width: 13cqw;
  }
  .dense :global {
    td {
      font-size: var(--text-small);
    }
    td.figure button {
      padding: 0;
      line-height: 1.15;
      text-underline-offset: 2px;
    }
    :is(th, td):not(:first-child) {
      padding-left: 3px;
    }
  }
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
    gap: var(--space-2) var(--space-4);
    margin: 0 var(--space-4) var(--space-2);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--sunken);
  }
  dt {
    font-weight: 600;
  }
  p {
    padding: 0 var(--space-4) var(--space-2);
    color: var(--warn);
  }
</style>

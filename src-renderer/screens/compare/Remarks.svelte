<!-- @component What today's purchases show, and why a column has no plan or no saving. -->
<script lang="ts">
  import { savingClause } from "#shared/comparison/answer-sentence.ts";
  import { itemLabel } from "#shared/comparison/labels.ts";
  import { TODAY_NAME } from "#shared/comparison/today.ts";
  import type { Today, UnpricedLine } from "#shared/comparison/today.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { BASELINE, TODAY } from "./choice.svelte.ts";
  import { savingFrom, STATUSES, type Column } from "./column.ts";

  let { columns, today }: { columns: Column[]; today: Today | null } = $props();
  const MOST_REMARKS = 3;

  const replanning = $derived.by(() => {
    const [from, to] = [TODAY, BASELINE].map((id) => columns.find((column) => column.id === id));
    const saving = from && to && savingFrom(from, to);
    return saving && from.plan ? savingClause(saving, from.plan.cost, answer.format) : null;
  });

  const unpriced: TableColumn<UnpricedLine>[] = $derived([
    { label: "Plant", value: (line) => line.plant },
    {
      label: scenario.baseline ? itemLabel(scenario.baseline) : "Item",
      value: (line) => line.ingredient,
    },
    { label: "Supplier", value: (line) => line.supplier },
    { label: "Why", value: (line) => line.reason },
    { label: "Quantity", value: (line) => line.quantity, format: scenario.format.quantity },
  ]);
</script>

{#snippet list(remarks: string[])}
  <ul>
    {#each remarks as remark, at (at)}<li>{remark}</li>{/each}
  </ul>
{/snippet}

{#if replanning}
  <section aria-label="About {TODAY_NAME}" style:background="var(--accent-soft)">
    By re-planning alone, on the baseline's terms, <strong>{replanning}</strong> against what you buy
    today.
  </section>
{/if}

{#each columns.filter(({ remarks }) => remarks.length > 0) as { id, name, status, remarks } (id)}
  {@const { tone, text } = STATUSES[status]}
  <section aria-label="About {name}" style:background="var(--{tone}-soft)">
    <h2>
      <bdi>{name}</bdi>: {text.toLowerCase()}{#if status === "unlike"}, so its difference in cost is
        not a saving{/if}
    </h2>
    {@render list(remarks.slice(0, MOST_REMARKS))}
    {#if remarks.length > MOST_REMARKS}
      <details>
        <summary>{remarks.length - MOST_REMARKS} more</summary>
        {@render list(remarks.slice(MOST_REMARKS))}
      </details>
    {/if}
  </section>
{/each}

{#if today && today.unpriced.length > 0}
  <Card title="Lines with no price" hint="Add their offers under Data to count them" flush>
    <DataTable
      label="Lines with no price"
      columns={unpriced}
      rows={today.unpriced}
      maxHeight="215px"
    />
  </Card>
{/if}

<style>
  section {
    padding: var(--space-2) var(--space-4);
    border-radius: var(--radius-large);
  }
</style>

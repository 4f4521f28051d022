<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import { greatest, sum } from "#shared/collections.ts";
  import { itemLabel } from "#shared/comparison/labels.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { bare } from "#renderer/components/bare-format.ts";
  import { quantityFormat } from "#renderer/components/decimals.ts";
  import { allOr } from "#renderer/components/option.ts";
  import SearchField from "#renderer/components/SearchField.svelte";
  import Select from "#renderer/components/Select.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import { matching, type TableColumn } from "#renderer/components/table.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { withAlpha } from "#renderer/state/supplier-colours.ts";
  import { summed } from "./columns.ts";
  import { overTime, periodLabels } from "./period-columns.ts";

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  const index = $derived(indexOf(data));
  let chosen = $state<string>();
  let search = $state("");
  const plant = $derived(index.plants.find((name) => name === chosen));

  const all = $derived(
    overTime(
      data,
      plan.purchases.filter((row) => (plant ?? row.plant) === row.plant),
      (row) => [row.ingredient, row.supplier],
      (row) => row.quantity,
    ).sort((a, b) => a.ingredient.localeCompare(b.ingredient, undefined, { numeric: true })),
  );
  type Row = (typeof all)[number];
  const rows = $derived(
    matching(
      all,
      ({ ingredient, supplier }) => [
        ...[ingredient, index.descriptionOf(ingredient), index.categoryOf(ingredient)],
        ...[supplier, index.groupOf(supplier)],
      ],
      search,
    ),
  );
  const totalOf = (row: Row): number => sum(row.figures, Number);
  const show = $derived(
    quantityFormat(
      bare,
      all.flatMap((row) => row.figures),
    ),
  );

  const NAME_COLUMNS = 2;
  const columns: TableColumn<Row>[] = $derived([
    { label: itemLabel(data), value: (row) => row.ingredient, total: "Total" },
    { label: "Supplier", value: (row) => row.supplier, cell: supplier },
    ...periodLabels(data).map((label, at) => ({
      ...summed(label, rows, (row) => row.figures[at] ?? 0, show),
      cell: order,
    })),
    summed("All periods", rows, totalOf, show),
  ]);
</script>

{#snippet supplier(row: Row)}<SupplierName name={row.supplier} />{/snippet}
{#snippet order(row: Row, column: number)}
  {@const quantity = row.figures[column - NAME_COLUMNS] ?? 0}
  {@const strength = (0.3 * quantity) / greatest(row.figures, Number)}
  <span style:background={withAlpha(scenario.colourOf(row.supplier), strength)}>
    {quantity === 0 ? "–" : show(quantity)}
  </span>
{/snippet}

<Card
  title="Buying calendar"
  hint="What to buy in each period{data.unit ? `, in ${data.unit}` : ''}"
  flush
>
  {#snippet actions()}
    {#if index.plants.length > 1}
      <Select
        label="Calendar for"
        value={plant}
        options={allOr("Company", index.plants)}
        onchange={(name) => (chosen = name)}
      />
    {/if}
    <SearchField label="Filter the calendar" bind:value={search} />
  {/snippet}
  <DataTable
    label="Buying calendar"
    {columns}
    {rows}
    empty={search ? "No purchase fits the filter." : "Nothing needs to be bought."}
  />
</Card>

<style>
  span {
    display: block;
    margin: 0 -6px;
    padding: 3px 6px;
    border-radius: 4px;
  }
</style>

<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { quantityFormat } from "#renderer/components/decimals.ts";
  import SearchField from "#renderer/components/SearchField.svelte";
  import { matching, type TableColumn } from "#renderer/components/table.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { onlyIf } from "./columns.ts";
  import { recipeRows, type RecipeRow } from "./recipe-rows.ts";

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  const { format } = $derived(scenario);
  let onlyChosen = $state(true);
  let search = $state("");

  const all = $derived(recipeRows(plan, data));
  const chosen = $derived(all.filter((row) => row.chosen));
  const canNarrow = $derived(chosen.length > 0 && chosen.length < all.length);
  const rows = $derived(
    matching(
      canNarrow && onlyChosen ? chosen : all,
      (row) => [row.product, row.plant, row.recipe],
      search,
    ),
  );
  const columns: TableColumn<RecipeRow>[] = $derived([
    { label: "Product", value: (row) => row.product },
    ...onlyIf<RecipeRow>(!indexOf(data).onlyPlant, { label: "Plant", value: (row) => row.plant }),
    { label: "Recipe", value: (row) => row.recipe ?? "Bought as it is" },
    {
      label: "Quantity",
      value: (row) => row.quantity,
      format: quantityFormat(
        format,
        all.map((row) => row.quantity),
      ),
    },
    {
      label: "Part of the product",
      help: "Of all that this plant makes of the product",
      value: (row) => row.part,
      format: format.share,
      cell: part,
      width: "220px",
    },
  ]);
</script>

{#snippet part(row: RecipeRow)}
  <span class="part">
    <span class="track"><span style:width="{row.part * 100}%"></span></span>
    <span class="text">{format.share(row.part)}</span>
  </span>
{/snippet}

{#if all.length > 0}
  <Card title="Recipe mix" hint="What is made where, and by which recipe" flush>
    {#snippet actions()}
      {#if canNarrow}
        <label class="row">
          <input type="checkbox" bind:checked={onlyChosen} />Only products with a choice
        </label>
      {/if}
      <SearchField label="Filter the recipe mix" bind:value={search} />
    {/snippet}
    <DataTable label="Recipe mix" {columns} {rows} empty="No product fits the filter." />
  </Card>
{/if}

<style>
  label {
    gap: var(--space-1);
  }
  .part {
    display: flex;
    align-items: center;
    justify-content: flex-end;
  }
  .track {
    display: flex;
    width: 100px;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }
  .track span {
    background: var(--muted);
  }
  .text {
    width: 60px;
  }
</style>

<script lang="ts">
  import type { PricedPlan, Surplus } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { summed } from "./columns.ts";

  let { plan }: { plan: PricedPlan } = $props();
  const columns: TableColumn<Surplus>[] = $derived([
    { label: "Ingredient", value: (row) => row.ingredient, total: "Total" },
    { label: "Plant", value: (row) => row.plant },
    summed("Unused", plan.surplus, (row) => row.quantity, scenario.format.quantity),
  ]);
</script>

<Card title="Surplus" hint="Bought or already ordered, but not used" flush>
  <DataTable label="Surplus" {columns} rows={plan.surplus} />
</Card>

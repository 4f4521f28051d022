<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import { itemLabel } from "#shared/comparison/labels.ts";
  import type { PricedPlan, Surplus } from "#shared/pricing/types.ts";
  import { smallestOrder } from "#shared/terms/lots.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { onlyIf, periodColumn, summed } from "./columns.ts";

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  const hasLots = $derived(data.offers.some((offer) => smallestOrder(offer) > 0));
  const columns: TableColumn<Surplus>[] = $derived([
    { label: itemLabel(data), value: (row) => row.ingredient, total: "Total" },
    ...onlyIf<Surplus>(!indexOf(data).onlyPlant, { label: "Plant", value: (row) => row.plant }),
    ...periodColumn<Surplus>(data),
    summed("Unused", plan.surplus, (row) => row.quantity, scenario.format.quantity),
  ]);
</script>

<Card
  title="Surplus"
  hint="Bought or already ordered, but not used{hasLots
    ? ', such as what whole lots leave over'
    : ''}"
  flush
>
  <DataTable label="Surplus" {columns} rows={plan.surplus} />
</Card>

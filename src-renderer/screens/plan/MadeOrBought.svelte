<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import { groupBy, keyOf, required, sum } from "#shared/collections.ts";
  import type { MadeOrBought, PricedPlan } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { quantityFormat } from "#renderer/components/decimals.ts";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { onlyIf, summed } from "./columns.ts";

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  const { format } = $derived(answer);
  const rows: MadeOrBought[] = $derived(
    [...groupBy(plan.intermediates, (row) => keyOf(row.ingredient, row.plant)).values()].map(
      (own) => {
        const { ingredient, plant } = required(own[0]);
        const [made, bought] = [sum(own, (row) => row.made), sum(own, (row) => row.bought)];
        return { ingredient, plant, made, bought };
      },
    ),
  );
  const quantity = $derived(
    quantityFormat(
      format,
      rows.flatMap(({ made, bought }) => [made, bought]),
    ),
  );
  const columns: TableColumn<MadeOrBought>[] = $derived([
    { label: "Intermediate", value: (row) => row.ingredient, total: "Total" },
    ...onlyIf<MadeOrBought>(!indexOf(data).onlyPlant, {
      label: "Plant",
      value: (row) => row.plant,
    }),
    summed("Made", rows, (row) => row.made, quantity),
    summed("Bought", rows, (row) => row.bought, quantity),
  ]);
</script>

<Card
  title="Made or bought"
  hint="What each plant makes of an intermediate, and what it buys"
  flush
>
  <DataTable label="Made or bought" {columns} {rows} />
</Card>

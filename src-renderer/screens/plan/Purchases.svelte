<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import { differs } from "#shared/pricing/tolerance.ts";
  import type { PricedPlan, PricedPurchase } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { decimalsFor, quantityFormat } from "#renderer/components/decimals.ts";
  import SearchField from "#renderer/components/SearchField.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import { matching, type TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { onlyIf, summed } from "./columns.ts";

  type Row = PricedPurchase;

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  const { format } = $derived(answer);
  let search = $state("");

  const terms = (row: Row): string => (row.spot ? "Spot" : "Contract");
  const all = $derived(plan.purchases.toSorted((a, b) => b.cost - a.cost));
  const rows = $derived(
    matching(all, (row) => [row.ingredient, row.supplier, row.plant, terms(row)], search),
  );
  const stillToBuy = ({ quantity, ordered }: Row): number =>
    differs(quantity, ordered) ? quantity - ordered : 0;
  const netPrice = (row: Row): number => row.cost / row.quantity;
  const quantity = $derived(
    quantityFormat(
      format,
      all.flatMap((row) => [row.quantity, row.ordered]),
    ),
  );
  const columns: TableColumn<Row>[] = $derived([
    {
      label: "Ingredient",
      value: (row) => row.ingredient,
      total: search ? "Total shown" : "Total",
    },
    { label: "Supplier", value: (row) => row.supplier, cell: supplier },
    ...onlyIf<Row>(!indexOf(data).onlyPlant, { label: "Plant", value: (row) => row.plant }),
    ...onlyIf<Row>(
      all.some((row) => row.spot),
      { label: "Terms", value: terms },
    ),
    ...onlyIf(
      all.some((row) => row.ordered > 0),
      summed("Ordered", rows, (row) => row.ordered, quantity),
      summed("Still to buy", rows, stillToBuy, quantity),
    ),
    summed("Quantity", rows, (row) => row.quantity, quantity),
    {
      label: "Net price",
      help: "Cost per unit, after breaks and discount, with freight",
      value: netPrice,
      format: format.fixed(Math.max(2, decimalsFor(all.map(netPrice), 4))).price,
    },
    summed("Cost", rows, (row) => row.cost, format.money),
  ]);
  const hasOtherCosts = $derived(plan.parts.fixed > 0 || plan.parts.surplus > 0);
</script>

{#snippet supplier(row: Row)}<SupplierName name={row.supplier} />{/snippet}

<Card
  title="Purchases"
  hint="After discount{plan.parts.freight > 0 ? ', with freight' : ''}{hasOtherCosts
    ? ', without fixed and surplus costs'
    : ''}"
  flush
>
  {#snippet actions()}<SearchField label="Filter the purchases" bind:value={search} />{/snippet}
  <DataTable
    label="Purchases"
    {columns}
    {rows}
    maxHeight="555px"
    empty={search ? "No purchase fits the filter." : "Nothing needs to be bought."}
  />
</Card>

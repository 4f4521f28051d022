<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import { itemColumns, itemLabel } from "#shared/comparison/labels.ts";
  import { listOf } from "#shared/format.ts";
  import { differs } from "#shared/pricing/tolerance.ts";
  import type { PricedPlan, PricedPurchase } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { priceFormat, quantityFormat } from "#renderer/components/decimals.ts";
  import { tableColumns } from "#renderer/components/result-columns.ts";
  import SearchField from "#renderer/components/SearchField.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import { matching, type TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { onlyIf, periodColumn, summed, summedMoney } from "./columns.ts";

  type Row = PricedPurchase;

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  const { format } = $derived(answer);
  let search = $state("");

  const terms = (row: Row): string => (row.spot ? "Spot" : "Contract");
  const index = $derived(indexOf(data));
  const all = $derived(
    plan.purchases.toSorted(
      (a, b) => index.positionOf(a.period) - index.positionOf(b.period) || b.paid - a.paid,
    ),
  );
  const wordsOf = (row: Row): unknown[] => [
    ...[row.ingredient, index.descriptionOf(row.ingredient), index.categoryOf(row.ingredient)],
    ...[row.supplier, index.groupOf(row.supplier), row.plant, row.period, terms(row)],
  ];
  const rows = $derived(matching(all, wordsOf, search));
  const stillToBuy = ({ quantity, ordered }: Row): number =>
    differs(quantity, ordered) ? quantity - ordered : 0;
  const netPrice = (row: Row): number => row.paid / row.quantity;
  const quantity = $derived(
    quantityFormat(
      format,
      all.flatMap((row) => [row.quantity, row.ordered]),
    ),
  );
  const columns: TableColumn<Row>[] = $derived([
    {
      label: itemLabel(data),
      value: (row) => row.ingredient,
      total: search ? "Total shown" : "Total",
    },
    ...tableColumns(
      itemColumns<Row>(data, (row) => row.ingredient),
      rows,
      format,
    ),
    { label: "Supplier", value: (row) => row.supplier, cell: supplier },
    ...onlyIf<Row>(!index.onlyPlant, { label: "Plant", value: (row) => row.plant }),
    ...periodColumn<Row>(data),
    ...onlyIf<Row>(
      all.some((row) => row.spot),
      { label: "Terms", value: terms },
    ),
    ...onlyIf(
      all.some((row) => row.ordered > 0),
      summed("Ordered", rows, (row) => row.ordered, quantity),
      summed("Still to buy", rows, stillToBuy, quantity),
    ),
    ...onlyIf<Row>(
      all.some((row) => row.lots),
      {
        label: "Lots",
        help: "Whole multiples, on top of what is ordered",
        value: (row) => row.lots?.count,
        format: (count, { lots }) => `${format.number(count)} × ${format.quantity(lots?.of ?? 0)}`,
      },
    ),
    summed("Quantity", rows, (row) => row.quantity, quantity),
    {
      label: "Net price",
      help: "What is paid for a unit, after breaks and all rebates, with freight",
      value: netPrice,
      format: priceFormat(format, all.map(netPrice)),
    },
    summedMoney(
      all.some((row) => differs(row.paid, row.cost)) ? "Paid" : "Cost",
      rows,
      (row) => row.paid,
      format.money,
    ),
  ]);
  const hint = $derived.by(() => {
    const { deals, cashDiscount, freight, fixed, surplus, orders, holding } = plan.parts;
    const after = ["discount", deals > 0 && "deals", cashDiscount > 0 && "cash discount"];
    const without = [
      ...(fixed > 0 || surplus > 0 ? ["fixed", "surplus"] : []),
      orders > 0 && "order",
      holding > 0 && "holding",
    ].filter((part) => part !== false);
    return [
      `After ${listOf(after.filter((part) => part !== false))}`,
      freight > 0 && "with freight",
      without.length > 0 && `without ${listOf(without)} costs`,
    ]
      .filter(Boolean)
      .join(", ");
  });
</script>

{#snippet supplier(row: Row)}<SupplierName name={row.supplier} />{/snippet}

<Card title="Purchases" {hint} flush>
  {#snippet actions()}<SearchField label="Filter the purchases" bind:value={search} />{/snippet}
  <DataTable
    label="Purchases"
    {columns}
    {rows}
    maxHeight="555px"
    empty={search ? "No purchase fits the filter." : "Nothing needs to be bought."}
  />
</Card>

<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import { groupColumn } from "#shared/comparison/labels.ts";
  import type { Business, PricedPlan, SupplierBusiness } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { quantityFormat } from "#renderer/components/decimals.ts";
  import { allOr } from "#renderer/components/option.ts";
  import { tableColumns } from "#renderer/components/result-columns.ts";
  import Segmented from "#renderer/components/Segmented.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { onlyIf, summed, summedMoney } from "./columns.ts";

  type Row = Business & Pick<SupplierBusiness, "supplier" | "fixedCost" | "orderCost">;

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  const { format } = $derived(answer);
  const { plants } = $derived(indexOf(data));
  let chosen = $state<string>();
  const plant = $derived(plants.find((name) => name === chosen));

  const rows: Row[] = $derived(
    plan.suppliers
      .flatMap((company): Row[] => {
        if (plant === undefined) return [company];
        const own = company.plants.filter((business) => business.plant === plant);
        return own.map((business) => ({
          ...business,
          supplier: company.supplier,
          fixedCost: 0,
          orderCost: 0,
        }));
      })
      .filter(({ quantity }) => quantity > 0)
      .sort((a, b) => b.volume - a.volume),
  );
  const money = (label: string, value: (row: Row) => number): TableColumn<Row> =>
    summedMoney(label, rows, value, format.money);
  const { spot, freight, fixed, deals, cashDiscount, orders, holding, timeValue } = $derived(
    plan.parts,
  );
  const cashDiscountOf = ({ supplier, net }: Row): number =>
    net * indexOf(data).settlementOf(supplier).cashDiscount;
  const columns: TableColumn<Row>[] = $derived([
    { label: "Supplier", value: (row) => row.supplier, cell: supplier, total: "Total" },
    ...tableColumns(
      groupColumn<Row>(data, (row) => row.supplier),
      rows,
      format,
    ),
    summed(
      "Quantity",
      rows,
      (row) => row.quantity,
      quantityFormat(
        format,
        rows.map((row) => row.quantity),
      ),
    ),
    money("Contract volume", (row) => row.contractVolume),
    ...onlyIf<Row>(
      data.discounts.length > 0,
      {
        label: "Average rate",
        help: "The discount earned, over the contract volume",
        value: (row) => (row.discountedVolume > 0 ? row.discount / row.discountedVolume : null),
        format: format.fixed(2).percent,
      },
      money("Discount", (row) => row.discount),
    ),
    ...onlyIf(
      deals > 0,
      money("Deals", (row) => row.rebates),
    ),
    ...onlyIf(
      spot > 0,
      money("Spot", (row) => row.volume - row.contractVolume),
    ),
    ...onlyIf(cashDiscount > 0, money("Cash discount", cashDiscountOf)),
    ...onlyIf(
      freight > 0,
      money("Freight", (row) => row.freight),
    ),
    ...onlyIf(
      fixed > 0 && plant === undefined,
      money("Fixed cost", (row) => row.fixedCost),
    ),
    ...onlyIf(
      orders > 0 && plant === undefined,
      money("Order costs", (row) => row.orderCost),
    ),
    ...onlyIf(
      timeValue !== 0 || plan.suppliers.some((row) => row.adjustment),
      money("Paid", (row) => row.paid),
    ),
    money("Cost", (row) => row.cost),
  ]);
  const hint = $derived(
    [
      plant !== undefined &&
        fixed + orders > 0 &&
        `Fixed${orders > 0 ? " and order" : ""} costs are counted for the company only.`,
      holding > 0 && "The cost of holding stock comes on top.",
      plan.parts.surplus > 0 && "The cost of unused surplus comes on top.",
      data.ordered.some(({ price }) => price !== undefined) &&
        "Orders with a price paid earn no discount, and are left out of the rate.",
    ]
      .filter(Boolean)
      .join(" "),
  );
</script>

{#snippet supplier(row: Row)}<SupplierName name={row.supplier} />{/snippet}

<Card title="Cost by supplier" {hint} flush>
  {#snippet actions()}
    {#if plants.length > 1}
      <Segmented
        label="Cost for"
        value={plant}
        options={allOr("Company", plants)}
        onchange={(name) => (chosen = name)}
      />
    {/if}
  {/snippet}
  <DataTable label="Cost by supplier" {columns} {rows} empty="Nothing is bought here." />
</Card>

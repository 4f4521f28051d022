<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import { rangeIn } from "#shared/certainty/near-ties.ts";
  import type { Ranges } from "#shared/certainty/types.ts";
  import type { PricedPlan, SupplierBusiness } from "#shared/pricing/types.ts";
  import ShareBars from "#renderer/charts/ShareBars.svelte";
  import { WHISKER_HELP } from "#renderer/charts/whisker.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { summed, summedMoney } from "./columns.ts";

  let { plan, data, ranges }: { plan: PricedPlan; data: Case; ranges?: Ranges } = $props();
  const { format } = $derived(answer);
  const plants = $derived(indexOf(data).onlyPlant ? [] : indexOf(data).plants);
  const rows = $derived(plan.suppliers.toSorted((a, b) => b.volume - a.volume));
  const scopes = $derived([plants.length > 0 ? "Company" : "Share", ...plants]);
  const shareIn = (row: SupplierBusiness, scope: number): number =>
    scope === 0 ? row.share : (row.plants[scope - 1]?.share ?? 0);

  const bars = $derived(
    rows
      .filter(({ volume }) => volume > 0)
      .map((row) => ({
        supplier: row.supplier,
        shares: scopes.map((_, at) => shareIn(row, at)),
        ranges: ranges && scopes.map((_, at) => rangeIn(ranges, row.supplier, plants[at - 1])),
      })),
  );
  const columns: TableColumn<SupplierBusiness>[] = $derived([
    { label: "Supplier", value: (row) => row.supplier, cell: supplier, total: "Total" },
    summedMoney("Volume", rows, (row) => row.volume, format.money),
    ...scopes.map((scope, at) => summed(scope, rows, (row) => shareIn(row, at), format.share)),
  ]);
</script>

{#snippet supplier(row: SupplierBusiness)}<SupplierName name={row.supplier} />{/snippet}

<Card
  title="Shares by supplier"
  hint="Of business volume, before discount. {ranges ? WHISKER_HELP : ''}"
  flush
>
  <div><ShareBars label="Chart of shares by supplier" {scopes} suppliers={bars} /></div>
  <DataTable label="Shares by supplier" {columns} {rows} />
</Card>

<style>
  div {
    margin-top: calc(-1 * var(--space-1));
    padding: 0 var(--space-4);
  }
</style>

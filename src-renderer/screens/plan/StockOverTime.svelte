<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import { groupBy, keyOf, required, sum } from "#shared/collections.ts";
  import type { PricedPlan, StockLevel } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { bare } from "#renderer/components/bare-format.ts";
  import { quantityFormat } from "#renderer/components/decimals.ts";
  import Select from "#renderer/components/Select.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { theme } from "#renderer/state/theme.svelte.ts";
  import { summedMoney } from "./columns.ts";
  import LevelChart from "./LevelChart.svelte";
  import { overTime, periodColumns, periodLabels } from "./period-columns.ts";

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  const { format } = $derived(answer);
  const index = $derived(indexOf(data));
  let chosen = $state<string>();

  const namesOf = (level: StockLevel) => [level.plant, level.ingredient, level.product];
  const rows = $derived.by(() => {
    const levels = groupBy(plan.stock, (level) => keyOf(...namesOf(level)));
    return overTime(data, plan.stock, namesOf, (level) => level.quantity)
      .map((row) => {
        const [key, item] = [keyOf(...namesOf(row)), required(row.ingredient ?? row.product)];
        return {
          key,
          name: index.onlyPlant ? item : `${item} at ${row.plant}`,
          figures: row.figures,
          holding: sum(levels.get(key) ?? [], (level) => level.holding),
          max: index.stockOf(row.plant, item, row.ingredient ? "ingredient" : "product")?.max,
        };
      })
      .sort((a, b) => b.holding - a.holding);
  });
  type Row = (typeof rows)[number];
  const drawn = $derived(rows.find(({ key }) => key === chosen) ?? required(rows[0]));

  const columns: TableColumn<Row>[] = $derived([
    { label: "Stock of", value: (row) => row.name, total: "Total" },
    ...periodColumns<Row>(
      data,
      quantityFormat(
        bare,
        rows.flatMap((row) => row.figures),
      ),
    ),
    summedMoney("Holding cost", rows, (row) => row.holding, format.money),
  ]);
</script>

<Card
  title="Stock over time"
  hint="Held at the end of each period{data.unit ? `, in ${data.unit}` : ''}"
  flush
>
  {#snippet actions()}
    {#if rows.length > 1}
      <Select
        label="Stock drawn"
        value={drawn.key}
        options={rows.map(({ key, name }) => ({ value: key, label: name }))}
        onchange={(key) => (chosen = key)}
      />
    {/if}
  {/snippet}
  {#if rows.some(({ figures }) => figures.some(Boolean))}
    <LevelChart
      name="Stock of {drawn.name}"
      periods={periodLabels(data)}
      figures={drawn.figures}
      colour={theme.colour("--muted")}
      levels={drawn.max !== undefined && drawn.max < Infinity
        ? [{ at: drawn.max, label: `Room for ${format.quantity(drawn.max)}` }]
        : []}
      show={format.quantity}
    />
    <DataTable label="Stock over time" {columns} {rows} />
  {:else}
    <p class="muted">The plan holds no stock: it buys and makes everything as it is needed.</p>
  {/if}
</Card>

<style>
  p {
    padding: 0 var(--space-4) var(--space-3);
  }
</style>

<script lang="ts">
  import { quotedAmount } from "#shared/case/booked-spend.ts";
  import { exchangeRateOf } from "#shared/case/currency.ts";
  import type { Case } from "#shared/case/types.ts";
  import { keyOf } from "#shared/collections.ts";
  import { runningTotals } from "#shared/periods/running-totals.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { paysText } from "#renderer/components/deal/pays-text.ts";
  import Segmented from "#renderer/components/Segmented.svelte";
  import Select from "#renderer/components/Select.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { marginNote } from "./standing-rows.ts";
  import LevelChart from "./LevelChart.svelte";
  import { periodColumns, periodLabels } from "./period-columns.ts";

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  const { format } = $derived(answer);
  const VIEWS = [
    { value: false, label: "Tiers" },
    { value: true, label: "By period" },
  ];
  let chosen = $state<string>();
  let byPeriod = $state(false);

  /** In each supplier's own currency. */
  const rows = $derived(
    runningTotals(data, plan)
      .filter(({ totals }) => totals.some(Boolean))
      .map(({ supplier, plant, deal, basis, totals, tiers }) => {
        const [own, rate] = [format.of(supplier), exchangeRateOf(data, supplier)];
        const asQuoted = quotedAmount(data, { supplier, plant, deal, basis });
        return {
          key: keyOf(supplier, plant, deal),
          supplier,
          toward: deal ?? (plant ? `Discount at ${plant}` : "Discount"),
          show: basis === "spend" ? own.money : own.quantity,
          figures: totals.map(asQuoted),
          tiers: tiers.map((tier) => ({
            at: asQuoted(tier.from),
            pays: paysText(tier, own, rate),
            reachedIn: tier.reachedIn,
          })),
        };
      }),
  );
  type Row = (typeof rows)[number];
  const drawn = $derived(rows.find(({ key }) => key === chosen) ?? rows[0]);

  const tiersText = ({ tiers }: Row): string =>
    tiers.flatMap(({ pays, reachedIn }) => (reachedIn ? `${pays} in ${reachedIn}` : [])).join(", ");
  const columns: TableColumn<Row>[] = $derived([
    { label: "Supplier", value: (row) => row.supplier, cell: supplier },
    { label: "Toward", value: (row) => row.toward },
    ...(byPeriod
      ? periodColumns<Row>(data, (figure, row) => row.show(figure))
      : ([
          { label: "Tiers reached", value: (row) => tiersText(row) || "None" },
          {
            label: "By the end",
            value: (row) => row.figures.at(-1),
            format: (figure, row) => row.show(figure),
          },
        ] satisfies TableColumn<Row>[])),
  ]);
</script>

{#snippet supplier(row: Row)}<SupplierName name={row.supplier} />{/snippet}

{#if drawn}
  <Card
    title="When each tier is reached"
    hint="Contract purchases so far, by the end of each period. {marginNote(data, format)}"
    flush
  >
    {#snippet actions()}
      {#if rows.length > 1}
        <Select
          label="Running total drawn"
          value={drawn.key}
          options={rows.map((row) => ({ value: row.key, label: `${row.supplier}: ${row.toward}` }))}
          onchange={(key) => (chosen = key)}
        />
      {/if}
      <Segmented label="Running totals shown" bind:value={byPeriod} options={VIEWS} />
    {/snippet}
    <LevelChart
      name="Running total with {drawn.supplier}"
      periods={periodLabels(data)}
      figures={drawn.figures}
      colour={scenario.colourOf(drawn.supplier)}
      levels={drawn.tiers.map(({ at, pays }) => ({ at, label: `${pays} from ${drawn.show(at)}` }))}
      show={drawn.show}
    />
    <DataTable label="Running totals" {columns} {rows} />
  </Card>
{/if}

<script lang="ts">
  import type { Case } from "#shared/case/types.ts";
  import { doubtsFor } from "#shared/certainty/outlook.ts";
  import { describeThreshold } from "#shared/certainty/thresholds.ts";
  import type { MarginRow } from "#shared/certainty/types.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { signed } from "#renderer/components/signed.ts";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { analysis } from "#renderer/state/analysis.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { outlook } from "#renderer/state/outlook.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import DoubtFields from "./DoubtFields.svelte";
  import RowAction from "./RowAction.svelte";
  import { trust } from "./trust.svelte.ts";
  import Waiting from "./Waiting.svelte";

  type Tier = MarginRow["tiers"][number];

  let { data }: { data: Case } = $props();
  const doubts = $derived(doubtsFor(data, outlook.said.doubts));
  const query = analysis("certainty.forecast", () => ({ doubts })).follow();

  const { format } = $derived(answer);
  const forecast = $derived(query.value);
  const own = $derived(forecast?.margins.find(({ margin }) => margin === forecast.current));
  const best = $derived(forecast?.margins.find(({ margin }) => margin === forecast.recommended));
  const money = (amount: number): string => format.money(amount);
  const chance = (part: number): string => format.percent(part, 0);
  const marginText = (margin: number): string => (margin > 0 ? format.percent(margin) : "None");

  const marginColumns: TableColumn<MarginRow>[] = $derived([
    { label: "Margin", value: (row) => row.margin, format: marginText },
    {
      label: "Insurance",
      help: "What it adds to this plan's cost if the forecast is right",
      value: (row) => row.cost - (own?.cost ?? 0),
      format: (more, { proved }) => `${signed(more, money)}${proved && own?.proved ? "" : "*"}`,
    },
    { label: "Expected cost", value: (row) => row.mean, format: money },
    { label: "Low", help: "One draw in twenty costs less", value: (row) => row.low, format: money },
    {
      label: "High",
      help: "One draw in twenty costs more",
      value: (row) => row.high,
      format: money,
    },
    { label: "Plan", value: (row) => (row === own ? "This plan" : ""), cell: plan, width: "110px" },
  ]);
  const tierColumns: TableColumn<Tier>[] = $derived([
    { label: "Supplier", value: (tier) => tier.supplier, cell: name },
    { label: "Tier", value: (tier) => describeThreshold(tier, scenario.format) },
    { label: "Counted on", value: (tier) => (tier.isPlanned ? "Yes" : "No") },
    { label: "Chance", value: (tier) => tier.chance, format: chance },
  ]);
  const tiers = $derived(
    own?.tiers.toSorted((a, b) => Number(b.isPlanned) - Number(a.isPlanned) || a.chance - b.chance),
  );
</script>

{#snippet name(tier: Tier)}<SupplierName name={tier.supplier} />{/snippet}
{#snippet plan(row: MarginRow)}
  {#if row === own}
    <span class="muted">This plan</span>
  {:else}
    <RowAction
      about="margin: {marginText(row.margin)}"
      onclick={() => trust.planWithMargin(row.margin)}
    >
      Plan with it
    </RowAction>
  {/if}
{/snippet}

<DoubtFields {data} {doubts} />

{#if forecast && own && best && tiers}
  <div class="row advice">
    <p role="status">
      {#if best !== own}
        <strong>
          {best.margin > 0 ? `A ${format.percent(best.margin)} margin` : "Keeping no margin"} has the
          lowest expected cost,
        </strong>
        {money(own.mean - best.mean)} below this plan's.
      {:else if forecast.margins.length > 1}
        <strong>No other margin has a lower expected cost</strong> than this plan's {money(
          own.mean,
        )}.
      {:else}
        <strong>The expected cost is {money(own.mean)}.</strong> No tier needs a margin.
      {/if}
    </p>
    {#if best !== own}
      <Button look="primary" onclick={() => trust.planWithMargin(best.margin)}>
        Plan with {best.margin > 0 ? `a ${format.percent(best.margin)}` : "no"} margin
      </Button>
    {/if}
  </div>
  {#if own.breaks.length > 0}
    <details class="small">
      <summary>
        In {chance(own.breakChance)} of draws, holding this plan breaks a capacity, lot, order or rule.
        It is priced all the same.
      </summary>
      <ul>
        {#each own.breaks as one (one.sentence)}<li>{chance(one.chance)}: {one.sentence}</li>{/each}
      </ul>
    </details>
  {/if}
  <Card
    title="Cost with the plan held"
    hint="Over {format.number(forecast.draws)} draws. Nine in ten cost between Low and High."
    flush
  >
    <DataTable label="Cost with the plan held" columns={marginColumns} rows={forecast.margins} />
  </Card>
  {#if forecast.margins.some(({ proved }) => !proved)}
    <p class="muted small">* That plan, or this one, is not proved best.</p>
  {/if}
  {#if tiers.length > 0}
    <Card title="Chance of reaching each tier" hint="With this plan held" flush>
      <DataTable label="Chance of reaching each tier" columns={tierColumns} rows={tiers} />
    </Card>
  {/if}
{:else}
  <Waiting doing="Trying margins against the forecast…" failure={query.failure} />
{/if}

<style>
  .advice {
    justify-content: space-between;
  }
  summary {
    color: var(--warn);
  }
  ul {
    padding: var(--space-1) var(--space-4) 0;
  }
</style>

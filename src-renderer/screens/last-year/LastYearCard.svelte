<!-- @component A plan's saving against last year's prices: as a bridge, by item and by supplier. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Case } from "#shared/case/types.ts";
  import { bridgeSteps, LAST_YEAR_SAVING } from "#shared/comparison/last-year-tables.ts";
  import { lastYearNotes, lastYearSentence } from "#shared/comparison/last-year-tables.ts";
  import { lastYearTables } from "#shared/comparison/last-year-tables.ts";
  import type { LastYear } from "#shared/comparison/last-year.ts";
  import type { Formatter } from "#shared/format.ts";
  import { ROUNDING, roundingOf } from "#shared/rounding.ts";
  import BridgeChart from "#renderer/charts/BridgeChart.svelte";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import Segmented from "#renderer/components/Segmented.svelte";
  import { signed } from "#renderer/components/signed.ts";
  import BridgeRows from "./BridgeRows.svelte";

  interface Props {
    lastYear: LastYear;
    data: Case;
    format: Formatter;
    /** Chooses among several plans. */
    chooser?: Snippet;
  }

  let { lastYear, data, format, chooser }: Props = $props();
  const BRIDGE = "Bridge";
  let view = $state(BRIDGE);
  const tables = $derived(lastYearTables(lastYear, data, true));
  const table = $derived(tables.find(({ title }) => title === view));
  const options = $derived(
    [BRIDGE, ...tables.map(({ title }) => title)].map((label) => ({ label, value: label })),
  );
  const steps = $derived(
    bridgeSteps([lastYear]).map(({ key, label, isLevel }) => {
      const amount = lastYear[key];
      const text = isLevel ? format.money(amount) : signed(amount, format.money);
      return { label, amount, text, isLevel, isNeutral: key === "mix" };
    }),
  );
  type Step = (typeof steps)[number];
  const rows = $derived(
    steps.flatMap((step, at): Step[] => {
      if (!step.isLevel || at === 0) return [step];
      const from = steps.findLastIndex(({ isLevel }, before) => isLevel && before < at);
      const parts = steps.slice(from, at).map(({ amount }) => amount);
      const amount = roundingOf(parts, step.amount, format.money);
      const text = signed(amount, format.money);
      return amount ? [{ ...step, label: ROUNDING, amount, text, isLevel: false }, step] : [step];
    }),
  );
</script>

{#snippet name({ label, isLevel }: Step)}
  <span class:level={isLevel} class:change={!isLevel}>{label}</span>
{/snippet}
{#snippet amount({ text, isLevel }: Step)}<span class:level={isLevel}>{text}</span>{/snippet}

<Card title="Against last year" flush>
  {#snippet actions()}
    {@render chooser?.()}
    <Segmented
      label="Show last year"
      value={table?.title ?? BRIDGE}
      {options}
      onchange={(title) => (view = title)}
    />
  {/snippet}
  <div class="words">
    <p class="sentence">{lastYearSentence(lastYear, format)}</p>
    <p class="muted small">
      Measured on this plan's quantities, so buying less is no saving.
      {lastYearNotes(lastYear, data).join(" ")}
    </p>
  </div>
  {#if table}
    {#key table.title}<BridgeRows {table} {format} />{/key}
  {:else}
    <div class="bridge">
      <div class="chart">
        <BridgeChart label="Chart from last year's spend to this plan" {steps} />
      </div>
      <DataTable
        label="From last year to this plan"
        {rows}
        columns={[
          { label: "Step", value: (step) => step.label, cell: name, total: LAST_YEAR_SAVING },
          {
            label: "Amount",
            // A file holds the unrounded steps, which add up as they are.
            value: (step) => (step.label === ROUNDING ? 0 : step.amount),
            format: (_, step) => step.text,
            cell: amount,
            total: format.money(lastYear.saving),
          },
        ]}
      />
    </div>
  {/if}
</Card>

<style>
  .words {
    padding: 0 var(--space-4) var(--space-2);
  }
  .sentence {
    font-size: var(--text-large);
    font-weight: 600;
  }
  .bridge {
    display: grid;
    align-items: center;
  }
  .chart {
    min-width: 0;
    padding: 0 var(--space-4) var(--space-2);
  }
  .level {
    font-weight: 500;
  }
  .change {
    padding-left: var(--space-3);
  }
  @container screen (min-width: 760px) {
    .bridge {
      grid-template-columns: minmax(0, 1fr) 320px;
    }
  }
</style>

<script lang="ts">
  import Columns from "@lucide/svelte/icons/columns-3";
  import { lastYearsPrices } from "#shared/pricing/against-today.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import { navigation } from "#renderer/state/navigation.svelte.ts";
  import { preferences } from "#renderer/state/preferences.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { workspace } from "#renderer/state/workspace.svelte.ts";
  import ColumnsDialog from "./ColumnsDialog.svelte";
  import { Comparison } from "./comparison.svelte.ts";
  import Details from "./Details.svelte";
  import LastYear from "./LastYear.svelte";
  import Remarks from "./Remarks.svelte";
  import Results from "./Results.svelte";
  import Shares from "./Shares.svelte";
  import TenderButton from "./TenderButton.svelte";
  import Terms from "./Terms.svelte";
  import TodayDialog from "./TodayDialog.svelte";
  import Toolbar from "./Toolbar.svelte";

  const comparison = new Comparison();
  const { columns, referenceAt, today } = $derived(comparison);
  const onlyChanged = $derived(preferences.get("compareOnlyChanged") !== "false");
  const hasChoices = $derived(!!scenario.summary?.variants.length || workspace.stored?.hasToday);
  const hasOldPrices = $derived(!!scenario.baseline && lastYearsPrices(scenario.baseline).size > 0);
  const hasPlans = $derived(columns.length > 1 && columns.some(({ plan }) => plan));
  let dialog = $state<"columns" | "today" | null>(null);
</script>

{#if columns.length < 2 && !hasOldPrices}
  <EmptyState
    icon={Columns}
    title="Nothing to set beside the baseline yet"
    text="Each variant becomes a column here. So can what you buy today, which shows what re-planning alone would save."
  >
    {#if hasChoices}
      <Button look="primary" onclick={() => (dialog = "columns")}>Choose columns…</Button>
    {:else}
      <Button look="primary" onclick={() => navigation.open("what-if")}>Try a what-if</Button>
    {/if}
    <Button onclick={() => (dialog = "today")}>What we buy today…</Button>
    <TenderButton />
  </EmptyState>
{:else}
  <div class="stack" style:--columns={Math.max(columns.length, hasOldPrices ? 4 : 0)}>
    <Toolbar {comparison} onopen={(which) => (dialog = which)} />
    {#if columns.length > 1}
      <Card title="Cost and saving" flush><Results {comparison} /></Card>
    {/if}
    <Remarks {columns} {today} />
    <LastYear {columns} />
    {#if hasPlans}<Shares {columns} {referenceAt} />{/if}
    {#if columns.length > 1}<Terms {columns} {referenceAt} />{/if}
    {#if hasPlans}
      <Details
        {columns}
        {referenceAt}
        bind:onlyChanged={
          () => onlyChanged, (only) => preferences.set("compareOnlyChanged", String(only))
        }
      />
    {/if}
  </div>
{/if}

{#if dialog === "columns"}
  <ColumnsDialog onclose={() => (dialog = null)} />
{:else if dialog === "today"}
  <TodayDialog onclose={() => (dialog = null)} />
{/if}

<style>
  /* Figures stay near enough to their names to be read across. */
  div {
    width: min(100%, 400px + var(--columns) * 180px);
    margin-inline: auto;
  }
</style>

<!-- @component Which periods are over, and how each tier stands for the rest. -->
<script lang="ts">
  import type { Case } from "#shared/case/types.ts";
  import { countOf } from "#shared/format.ts";
  import { nearestTiers, tierCourses } from "#shared/periods/mid-year.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import { analysis } from "#renderer/state/analysis.ts";
  import CourseTable from "./CourseTable.svelte";
  import FinalPrices from "./FinalPrices.svelte";
  import MidYearDialog from "./MidYearDialog.svelte";

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  let marking = $state(false);
  let showsAll = $state(false);

  const lastOver = $derived(data.periods.findLast(({ over }) => over)?.period);
  const query = analysis("midYear.tiers", () => (lastOver === undefined ? null : {}), {
    hear: (event) => (event.type === "tierCourses" ? { value: event.tiers } : undefined),
  }).follow();
  const tiers = $derived(query.value ?? tierCourses(data, plan).flat());
  const nearest = $derived(nearestTiers(tiers));
</script>

{#if lastOver === undefined}
  <p class="row offer muted">
    Is the year under way? Fix what was bought, and plan the rest again.
    <Button onclick={() => (marking = true)}>Mark periods as over…</Button>
  </p>
{:else}
  <Card
    title="Tiers after {lastOver}"
    hint="What was bought up to {lastOver} is fixed. Worth: what a tier pays beyond the one below, on the planned purchases."
    flush
  >
    {#snippet actions()}
      {#if query.isBusy}
        <span class="muted small" role="status">Working it out…</span>
        <Button onclick={() => query.stop()}>Cancel</Button>
      {:else if query.state === "stopped"}
        {#if query.failure}<span class="bad small" role="alert">{query.failure.message}</span>{/if}
        <Button onclick={() => query.start()}>Go on</Button>
      {/if}
      {#if nearest.length < tiers.length}
        <Button look="quiet" onclick={() => (showsAll = !showsAll)}>
          {showsAll ? "Show fewer" : `Show ${countOf(tiers.length - nearest.length, "more tier")}`}
        </Button>
      {/if}
      <Button onclick={() => (marking = true)}>Periods that are over…</Button>
    {/snippet}
    <FinalPrices {data} />
    <CourseTable tiers={showsAll || nearest.length === 0 ? tiers : nearest} />
  </Card>
{/if}

{#if marking}<MidYearDialog onclose={() => (marking = false)} />{/if}

<style>
  .offer {
    justify-content: flex-end;
  }
</style>

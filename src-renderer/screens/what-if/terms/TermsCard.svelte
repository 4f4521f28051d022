<script lang="ts">
  import { SCHEDULE_KIND_LABELS } from "#shared/case/tables.ts";
  import type { Basis, ScheduleKind } from "#shared/case/types.ts";
  import { greatest } from "#shared/collections.ts";
  import { itemsNotWon } from "#shared/negotiation/items.ts";
  import { PAYMENT_LABELS } from "#renderer/charts/curve/axes.ts";
  import CurveChart from "#renderer/charts/curve/CurveChart.svelte";
  import Badge from "#renderer/components/Badge.svelte";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import { dealScope } from "#renderer/components/deal/deal-scope.ts";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import { allOr, optionsOf } from "#renderer/components/option.ts";
  import Segmented from "#renderer/components/Segmented.svelte";
  import Select from "#renderer/components/Select.svelte";
  import { showNumber } from "#renderer/components/typed-number.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import TargetsInWhatIf from "./TargetsInWhatIf.svelte";
  import { paymentsOf } from "./deal-curve.ts";
  import MatchDialog from "./MatchDialog.svelte";
  import PlanOnCurve from "./PlanOnCurve.svelte";
  import type { Terms } from "./terms.svelte.ts";
  import TierTable from "./TierTable.svelte";

  let { terms }: { terms: Terms } = $props();
  const { index, supplier, plant, schedule, curve, otherLevel } = $derived(terms);
  const { deal, look } = $derived(terms.deals);
  const editor = $derived(deal ? terms.deals : terms);
  const deals = $derived(index.dealsOf(supplier).map((each) => each.deal));
  let matching = $state(false);
  /** The supplier whose curve the user has asked to draw, or is working on. */
  let drawn = $state<string>();
  const showsTargets = $derived(
    drawn !== supplier &&
      index.schedulesOf(supplier).length + index.dealsOf(supplier).length === 0 &&
      itemsNotWon(terms.data, terms.lastPlan ?? { purchases: [] }, supplier).length > 0,
  );

  const FORMS: { basis: Basis; kind: ScheduleKind }[] = [
    { basis: "quantity", kind: "all-units" },
    { basis: "spend", kind: "all-units" },
    { basis: "spend", kind: "incremental" },
  ];
  const forms = $derived(
    FORMS.filter(({ kind }) => kind === "all-units" || otherLevel.length === 0).map((form) => ({
      value: form,
      label: `${SCHEDULE_KIND_LABELS[form.kind]}, on ${form.basis}`,
    })),
  );
  const form = $derived(
    FORMS.find(({ basis, kind }) => basis === schedule.basis && kind === schedule.kind),
  );
  /** A threshold that is cut off would read as a smaller number. */
  const digits = $derived(
    Math.max(
      look && look.pays !== "rate" ? 10 : 8,
      greatest(curve.schedule.tiers, ({ from }) => showNumber(from, navigator.language).length),
    ),
  );
  const hasScopes = $derived(
    index.plants.length > 1 || plant !== undefined || otherLevel.length > 0,
  );

  function hold(): void {
    drawn = supplier;
    terms.holdScope();
  }
</script>

<Card
  title={showsTargets ? "Target prices" : deal ? "Deal" : "Discount curve"}
  fill={!showsTargets}
>
  {#snippet actions()}
    <div class="supplier">
      <Select
        label="Supplier"
        value={supplier}
        options={optionsOf(index.suppliers)}
        onchange={(name) => counterpart.choose(name)}
      />
    </div>
    {#if terms.data.discounts.length > 0}
      <Button look="primary" disabled={!scenario.case} onclick={() => (matching = true)}>
        Match…
      </Button>
    {/if}
  {/snippet}

  {#if !scenario.case}
    <EmptyState title="No curve to show" text="Remove the flagged change below to go on editing." />
  {:else if showsTargets}
    <TargetsInWhatIf {supplier} oncurve={() => (drawn = supplier)} />
  {:else}
    <div class="row choices">
      {#if deals.length > 0}
        <Select
          label="Terms shown"
          value={deal?.deal}
          options={allOr("Volume discount", deals)}
          onchange={(name) => terms.deals.choose(name)}
        />
      {/if}
      {#if deal && paymentsOf(deal).length > 1}
        <Segmented
          label="Payment shown"
          value={look?.pays}
          options={paymentsOf(deal).map((value) => ({ value, label: PAYMENT_LABELS[value] }))}
          onchange={(pays) => pays && terms.deals.bend(pays)}
        />
      {/if}
      {#if hasScopes && !deal}
        <Segmented
          label="Schedule"
          value={plant}
          options={allOr("Company", index.plants)}
          onchange={(scope) => terms.chooseScope(scope)}
        />
      {/if}
      {#if index.isExcluded(supplier)}<Badge tone="warn">You walk away from it</Badge>{/if}
      {#if deal}
        <span class="muted">{dealScope(deal, scenario.format.of(supplier))}</span>
      {:else if schedule.tiers.length > 0}
        <Select
          label="Kind of discount"
          value={form}
          options={forms}
          onchange={(chosen) => chosen && terms.setForm(chosen.basis, chosen.kind)}
        />
      {/if}
    </div>
    {#if !deal && otherLevel.some(({ kind }) => kind === "incremental")}
      <EmptyState
        title="No {plant ? 'plant' : 'company'} schedule is possible"
        text="An incremental (stepped) discount is given to the company or to plants, never both. To add tiers here, first make the other schedule all-units."
      />
    {:else}
      <div class="editor" style:--digits={digits} onfocusin={hold}>
        <CurveChart {curve} ghostLabel="Baseline" {editor} />
        <div class="stack side">
          <TierTable {curve} {editor} />
          <p class="muted small hint">
            Drag a corner, or use the arrow keys. Double-click adds a tier.
          </p>
        </div>
      </div>
    {/if}
    <PlanOnCurve {terms} />
  {/if}
</Card>

{#if matching}<MatchDialog {terms} onclose={() => (matching = false)} />{/if}

<style>
  .supplier {
    max-width: 250px;
  }
  .choices {
    justify-content: space-between;
    min-height: var(--control);
  }
  .editor {
    display: grid;
    flex: 1 1 0;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) calc(128px + var(--digits) * 1ch);
    gap: var(--space-3);
    min-height: 200px;
  }
  .side {
    justify-content: space-between;
    gap: var(--space-2);
  }
  .hint {
    padding-left: 3px;
  }
</style>

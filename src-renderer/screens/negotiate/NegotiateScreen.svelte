<script lang="ts">
  import { optionsOf } from "#renderer/components/option.ts";
  import Segmented from "#renderer/components/Segmented.svelte";
  import Select from "#renderer/components/Select.svelte";
  import WithoutPlan from "#renderer/components/WithoutPlan.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import BriefView from "../brief/BriefView.svelte";
  import MarginField from "../leverage/MarginField.svelte";
  import RoomStep from "./room/RoomStep.svelte";
  import RoundsStep from "./rounds/RoundsStep.svelte";
  import { STEP_LABELS, STEPS, steps } from "#renderer/state/negotiate-steps.svelte.ts";
  import { Talks } from "#renderer/state/talks.svelte.ts";
  import TargetPricesStep from "./TargetPricesStep.svelte";

  const talks = new Talks();
  const { start, format } = $derived(answer);
  const options = STEPS.map((value) => ({ value, label: STEP_LABELS[value] }));
  $effect(() => counterpart.remember(talks.supplier));
</script>

{#if start}
  <div class="stack screen">
    <div class="row bar">
      <Select
        label="Supplier"
        value={talks.supplier}
        options={optionsOf(counterpart.all)}
        onchange={(name) => counterpart.choose(name)}
      />
      <MarginField />
      <Segmented label="Step" {options} value={steps.current} onchange={(to) => steps.open(to)} />
      <p class="muted small from">
        Measured from the baseline, {format.money(start.plan.cost)}{scenario.variant
          ? ", and not from the open variant"
          : ""}
      </p>
    </div>
    {#key talks.supplier}
      {#if steps.current === "room"}<RoomStep {talks} {start} />
      {:else if steps.current === "prices"}<TargetPricesStep supplier={talks.supplier} {start} />
      {:else if steps.current === "rounds"}<RoundsStep {talks} {start} />
      {:else}<BriefView {talks} {start} />{/if}
    {/key}
  </div>
{:else}
  <WithoutPlan result={answer.outdated ? null : (answer.solved?.baseline ?? null)} />
{/if}

<style>
  .screen {
    flex: none;
    width: 100%;
    max-width: 1560px;
    margin: 0 auto;
  }
  .bar {
    gap: var(--space-2) var(--space-3);
  }
  .bar > :global(select) {
    max-width: min(250px, 100%);
  }
  .from {
    flex: 1 1 160px;
    text-align: right;
  }
</style>

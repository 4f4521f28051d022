<script lang="ts">
  import { untrack } from "svelte";
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Change } from "#shared/changes/change.ts";
  import { rivalsByPayout } from "#shared/changes/generosity.ts";
  import { describeTier } from "#renderer/charts/curve/curve.ts";
  import CurveChart from "#renderer/charts/curve/CurveChart.svelte";
  import Dialog from "#renderer/components/Dialog.svelte";
  import Segmented from "#renderer/components/Segmented.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { tryChange } from "../changes/make-change.ts";
  import { curveOf } from "./curve-of.ts";
  import type { Terms } from "./terms.svelte.ts";

  let { terms, onclose }: { terms: Terms; onclose(): void } = $props();
  const { supplier, data } = untrack(() => terms);
  const rivals = rivalsByPayout(data, supplier);
  const group = $props.id();

  let like = $state(rivals[0]?.supplier);
  let scaled = $state(false);
  let bestOfAll = $state(false);
  let plant = $state<string>();

  const change: Change = $derived({
    kind: "matchSupplier",
    supplier,
    ...(bestOfAll ? { bestOfAll } : { like }),
    ...(scaled ? { scaled } : {}),
  });
  const schedules = $derived(indexOf(tryChange(change).case ?? data).schedulesOf(supplier));
  const schedule = $derived(schedules.find((one) => one.plant === plant) ?? schedules[0]);
</script>

{#if rivals.length === 0}
  <Dialog title="Nobody to match" {onclose}>
    <p>No rival of {supplier} gives a discount. Add a tier to draw a curve of your own.</p>
  </Dialog>
{:else}
  <ChangeDialog
    title="Whose discounts should {supplier} match?"
    submit="Match"
    width={780}
    {change}
    onmade={() => terms.forgetScope()}
    {onclose}
  >
    <div class="columns">
      <div class="stack">
        <fieldset disabled={bestOfAll}>
          <legend class="muted small">The most generous first, at the volume it could reach</legend>
          <div class="rivals">
            {#each rivals as rival (rival.supplier)}
              <label
                class="rival"
                title={rival.supplier}
                class:chosen={!bestOfAll && rival.supplier === like}
              >
                <input type="radio" name={group} value={rival.supplier} bind:group={like} />
                <SupplierName name={rival.supplier} />
                <span class="figure small">
                  {describeTier(
                    rival,
                    rival.basis,
                    scenario.format.of(rival.supplier),
                  )}{rival.kind === "incremental" ? ", stepped" : ""}
                </span>
              </label>
            {/each}
          </div>
        </fieldset>
        <label class="option">
          <input type="checkbox" bind:checked={scaled} /> Scale the thresholds to its size
        </label>
        <label class="option">
          <input type="checkbox" bind:checked={bestOfAll} /> Take the best rival rate at every volume
        </label>
      </div>
      {#if schedule}
        <div class="preview">
          {#if schedules.length > 1 || schedule.plant !== undefined}
            <div class="row">
              <Segmented
                label="Schedule shown"
                value={schedule.plant}
                options={schedules.map((one) => ({
                  value: one.plant,
                  label: one.plant ?? "Company",
                }))}
                onchange={(scope) => (plant = scope)}
              />
            </div>
          {/if}
          <CurveChart
            curve={curveOf(schedule, { data, earlier: data, plan: terms.plan })}
            ghostLabel="Now"
          />
          <p class="muted small">
            {schedule.tiers
              .map((tier) => describeTier(tier, schedule.basis, scenario.format.of(supplier)))
              .join(" · ")}
          </p>
        </div>
      {/if}
    </div>
  </ChangeDialog>
{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-5);
  }
  .rivals {
    max-height: 256px;
    margin-top: var(--space-1);
    overflow-y: auto;
  }
  .rival {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-2);
    height: 32px;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
  }
  .rival:hover {
    background: var(--hover);
  }
  .rival.chosen {
    background: var(--accent-soft);
  }
  :disabled .rival {
    opacity: 0.5;
  }
  input {
    margin: 0;
  }
  .option {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding-left: var(--space-2);
  }
  .preview {
    display: grid;
    grid-template: auto 250px auto / minmax(0, 1fr);
    align-content: start;
    gap: var(--space-2);
  }
</style>

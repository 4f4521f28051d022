<script lang="ts">
  import type { DraftCase } from "#shared/case/types.ts";
  import { sum } from "#shared/collections.ts";
  import { spreadOverPeriods } from "#shared/periods/spread.ts";
  import Dialog from "#renderer/components/Dialog.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import Segmented from "#renderer/components/Segmented.svelte";
  import Select from "#renderer/components/Select.svelte";
  import { navigation } from "#renderer/state/navigation.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { added } from "../added.svelte.ts";
  import { recutCase } from "./recut.ts";

  let { draft, onclose }: { draft: DraftCase; onclose(): void } = $props();
  const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const QUARTERS = ["Q1", "Q2", "Q3", "Q4"];
  const CALENDARS = [
    { value: MONTHS, label: "Months" },
    { value: QUARTERS, label: "Quarters" },
  ];
  const WAYS = [
    { value: true, label: "Evenly" },
    { value: false, label: "By a profile" },
  ];

  let names = $state.raw(MONTHS);
  let first = $derived(names[0]);
  let evenly = $state(true);
  const weights = $state<Record<string, number>>({});

  const profile = $derived.by(() => {
    const start = names.indexOf(first ?? "");
    return [...names.slice(start), ...names.slice(0, start)].map((period) => ({
      period,
      weight: evenly ? 1 : (weights[period] ?? 1),
    }));
  });
  const total = $derived(sum(profile, ({ weight }) => weight));
  const { notes } = $derived(spreadOverPeriods({ ...draft, demand: [] }, profile));

  async function spread(): Promise<boolean> {
    const chosen = profile;
    const done = await recutCase("Spread over periods", (now) => spreadOverPeriods(now, chosen));
    if (done) {
      added.add("stock");
      navigation.openData("demand");
    }
    return done;
  }
</script>

<Dialog
  title="Spread the case over periods"
  submit="Spread"
  canSubmit={total > 0}
  width={560}
  onsubmit={spread}
  {onclose}
>
  <div class="row">
    <Segmented label="Periods" bind:value={names} options={CALENDARS} />
    from
    <Select
      label="First period"
      bind:value={first}
      options={names.map((value) => ({ value, label: value }))}
    />
    <Segmented label="Demand" bind:value={evenly} options={WAYS} />
  </div>
  {#if !evenly}
    <p class="muted">Type a weight for each, on any scale: last year's quantities will do.</p>
    <div class="weights">
      {#each profile as { period, weight } (period)}
        {@const set = (typed: number) => (weights[period] = typed)}
        <label class="field">
          <span class="muted small">
            {period} · {scenario.format.percent(total > 0 ? weight / total : 0)}
          </span>
          <NumberField
            label="Weight of {period}"
            value={weight}
            width="100%"
            oninput={set}
            onchange={set}
          />
        </label>
      {/each}
    </div>
  {/if}
  <p class="muted">
    Demand is shared out. Tiers and deals still count all periods together. {notes.join(" ")}
  </p>
</Dialog>

<style>
  .weights {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(78px, 1fr));
    gap: var(--space-2);
  }
</style>

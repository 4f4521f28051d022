<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import X from "@lucide/svelte/icons/x";
  import type { Tier } from "#shared/case/schedules.ts";
  import { tidy } from "#shared/collections.ts";
  import { axesOf } from "#renderer/charts/curve/axes.ts";
  import type { Curve } from "#renderer/charts/curve/curve.ts";
  import { HIGHEST_RATE, nextTier, withRate, withTier } from "#renderer/charts/curve/tier-edits.ts";
  import type { TierEditor } from "#renderer/charts/curve/tier-edits.ts";
  import Button from "#renderer/components/Button.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { toasts } from "#renderer/state/toasts.svelte.ts";

  let { curve, editor }: { curve: Curve; editor: TierEditor } = $props();
  const { tiers } = $derived(curve.schedule);
  const { from: amount, fromUnit: unit, payLabel } = $derived(axesOf(curve));
  const { isShare = false, pays = "rate", scale = 1 } = $derived({ ...curve.deal });
  let footer: HTMLDivElement;

  function setFrom(position: number, tier: Tier): void {
    const others = tiers.toSpliced(position, 1);
    if (others.some(({ from }) => from === tier.from))
      toasts.notice(`Another tier starts at ${amount(tier.from)}.`);
    else editor.store(withTier(others, tier));
  }

  /** A typed sum of money may be far above what the curve's scale can hold. */
  function setPay(position: number, pay: number): void {
    editor.store(
      withRate(tiers, position, tidy(pay / scale), pays === "rate" ? undefined : Infinity),
    );
  }

  function add(): void {
    const next = nextTier(tiers, curve.volume || curve.potential);
    const last = tiers.at(-1)?.from ?? 0;
    const from = isShare && next.from > 1 ? tidy((last + 1) / 2) : next.from;
    editor.store(withTier(tiers, { ...next, from }));
  }

  function remove(position: number): void {
    if (position === tiers.length - 1) footer.querySelector("button")?.focus();
    editor.store(tiers.toSpliced(position, 1));
  }
</script>

<div class="tiers">
  {#if tiers.length > 0}
    <table aria-label="Tiers">
      <thead class="muted small">
        <tr>
          <th scope="col" class="truncate">From{unit ? ` (${unit})` : ""}</th>
          <th scope="col" class="rate" class:money={pays !== "rate"}>{payLabel}</th>
          <th scope="col" class="remove"><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        {#each tiers as tier, position (position)}
          {@const name = `tier ${position + 1}`}
          <tr>
            <td>
              <NumberField
                label="Threshold of {name}"
                value={tier.from}
                percent={isShare}
                max={isShare ? 1 : undefined}
                width="100%"
                onchange={(from) => setFrom(position, { ...tier, from })}
              />
            </td>
            <td>
              <NumberField
                label="{payLabel} of {name}"
                value={tidy(tier.rate * scale)}
                percent={pays === "rate"}
                max={pays === "rate" ? HIGHEST_RATE : undefined}
                step={0.001 * scale}
                width="100%"
                onchange={(pay) => setPay(position, pay)}
              />
            </td>
            <td>
              <Button
                look="quiet"
                icon={X}
                label="Remove {name}"
                onclick={() => remove(position)}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {:else}
    <p class="muted">No tiers yet. Add one, or match a rival.</p>
  {/if}
  <div bind:this={footer}>
    <Button icon={Plus} onclick={add}>Add tier</Button>
  </div>
</div>

<style>
  .tiers {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-height: 0;
    /* Room for focus rings, which the scrolling box would cut off. */
    margin-right: -4px;
    padding: 0 4px 3px 3px;
    overflow: hidden auto;
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  th {
    padding-right: var(--space-2);
    font-weight: 500;
    text-align: right;
  }
  td:not(:last-child) {
    padding: 2px var(--space-1) 2px 0;
  }
  .rate {
    width: 76px;
  }
  .money {
    width: 92px;
  }
  .remove {
    width: var(--control);
  }
  /* A fault's message would be cut off by the scrolling box. */
  tr {
    position: relative;
  }
  td :global(:has(> [role="alert"])) {
    position: static;
  }
  td :global([role="alert"]) {
    white-space: normal;
  }
</style>

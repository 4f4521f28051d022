<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import X from "@lucide/svelte/icons/x";
  import type { Tier } from "#shared/case/schedules.ts";
  import { formatAmount, type Curve } from "#renderer/charts/curve/curve.ts";
  import { HIGHEST_RATE, nextTier, withRate, withTier } from "#renderer/charts/curve/tier-edits.ts";
  import type { TierEditor } from "#renderer/charts/curve/tier-edits.ts";
  import Button from "#renderer/components/Button.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { toasts } from "#renderer/state/toasts.svelte.ts";

  let { curve, editor }: { curve: Curve; editor: TierEditor } = $props();
  const { tiers, basis } = $derived(curve.schedule);
  const unit = $derived(basis === "spend" ? scenario.draft?.currency : scenario.draft?.unit);
  let footer: HTMLDivElement;

  function setFrom(position: number, tier: Tier): void {
    const others = tiers.toSpliced(position, 1);
    if (others.some(({ from }) => from === tier.from))
      toasts.notice(`Another tier starts at ${formatAmount(tier.from, basis, scenario.format)}.`);
    else editor.store(withTier(others, tier));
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
          <th scope="col" class="rate">Discount</th>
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
                width="100%"
                onchange={(from) => setFrom(position, { ...tier, from })}
              />
            </td>
            <td>
              <NumberField
                label="Discount of {name}"
                value={tier.rate}
                percent
                max={HIGHEST_RATE}
                step={0.001}
                width="100%"
                onchange={(rate) => editor.store(withRate(tiers, position, rate))}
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
    <Button
      icon={Plus}
      onclick={() => editor.store([...tiers, nextTier(tiers, curve.volume || curve.potential)])}
    >
      Add tier
    </Button>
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

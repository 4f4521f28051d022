<script lang="ts">
  import type { Case } from "#shared/case/types.ts";
  import { sum } from "#shared/collections.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import type { Estimate, PlanResult } from "#shared/result.ts";
  import { isWorldAlone } from "#shared/comparison/answer-sentence.ts";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import { signed } from "#renderer/components/signed.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";

  interface Props {
    plan: PricedPlan;
    data: Case;
    result?: PlanResult;
    saving?: Estimate | null;
  }

  let { plan, data, result, saving }: Props = $props();
  const { format } = $derived(answer);
  const world = $derived(answer.solved?.world);
  const { discount, deals, contractVolume } = $derived(plan.parts);
  const used = $derived(plan.suppliers.filter(({ quantity }) => quantity > 0).length);
  const quantity = $derived(sum(plan.purchases, (purchase) => purchase.quantity));
  const ordered = $derived(sum(plan.purchases, (purchase) => purchase.ordered));
  const proof = $derived.by(() => {
    if (!result) return "The best plan so far";
    if (result.status === "optimal") return "The cheapest plan there is";
    return `Not proved best: at most ${format.money(plan.cost - result.bound)} more can be saved`;
  });
</script>

{#snippet figure(label: string, value: string, note: string, doubtful = false)}
  <div>
    <dt class="muted small">{label}</dt>
    <dd class="value">{value}</dd>
    <dd class="muted small" class:doubtful>{note}</dd>
  </div>
{/snippet}

<dl>
  {@render figure("Total cost", format.money(plan.cost), proof, result?.status !== "optimal")}
  {#if format.money(plan.paid) !== format.money(plan.cost)}
    {@render figure("Paid", format.money(plan.paid), "The money that leaves")}
  {/if}
  {#if saving && world}
    {@const { effect, worth } = world}
    {#if worth && !isWorldAlone(answer.solved?.changes ?? [])}
      {@render figure(
        worth.proved && worth.value < 0 ? "Extra cost" : "Saving",
        worth.proved ? format.money(Math.abs(worth.value)) : estimateText(worth, format),
        `against no deal in this world${worth.proved ? "" : ", not proved"}`,
        !worth.proved,
      )}
    {/if}
    {#if effect}
      {@render figure(
        "Effect of the world",
        signed(-effect.value, format.money),
        `on the baseline's cost${effect.proved ? "" : ", not proved"}`,
        !effect.proved,
      )}
    {/if}
  {:else if saving?.proved}
    {@const baseline = plan.cost + saving.value}
    {@render figure(
      saving.value < 0 ? "Extra cost" : "Saving",
      format.money(Math.abs(saving.value)),
      `against the baseline's ${format.money(baseline)}`,
    )}
  {:else if saving}
    {@render figure(
      "Saving",
      estimateText(saving, format),
      "against the baseline, not proved",
      true,
    )}
  {/if}
  {#if data.discounts.length > 0 || deals > 0}
    {@render figure(
      "Discount earned",
      format.money(discount),
      contractVolume > 0
        ? deals > 0
          ? `and ${format.money(deals)} from deals`
          : `${format.percent(discount / contractVolume, 2)} of contract volume`
        : "Nothing is bought on contract",
    )}
  {/if}
  {@render figure(
    "Suppliers used",
    format.number(used),
    `of ${plan.suppliers.length} with an offer`,
  )}
  {#if ordered > 0}
    {@render figure(
      "Still to buy",
      format.quantity(quantity - ordered),
      `${format.quantity(ordered)} already ordered`,
    )}
  {:else if !saving}
    {@render figure(
      "Quantity to buy",
      format.quantity(quantity),
      `in ${format.number(plan.purchases.length)} purchase lines`,
    )}
  {/if}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 1px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--line);
  }
  div {
    flex: 1 1 150px;
    min-width: fit-content;
    padding: var(--space-3) var(--space-4);
    background: var(--surface);
  }
  .value {
    font-size: var(--text-figure);
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    letter-spacing: -0.02em;
  }
  .doubtful {
    contain: inline-size;
    color: var(--warn);
  }
</style>

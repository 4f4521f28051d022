<!-- @component Where the plan stands on the curve, and during an edit what it would cost. -->
<script lang="ts">
  import { exchangeRateOf } from "#shared/case/currency.ts";
  import { nextBetterTier, tierReached } from "#shared/case/schedules.ts";
  import { standingIn } from "#shared/comparison/compare-plans.ts";
  import { listOf } from "#shared/format.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import { axesOf } from "#renderer/charts/curve/axes.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { signed } from "#renderer/components/signed.ts";
  import { standingOn } from "./deal-curve.ts";
  import type { Terms } from "./terms.svelte.ts";

  let { terms }: { terms: Terms } = $props();
  const { format } = $derived(answer);
  const { plan, lastPlan, supplier, plant } = $derived(terms);

  const standing = $derived.by(() => {
    if (!plan) return "The plan's volume shows here once there is a plan.";
    const { schedule, volume = 0 } = terms.curve;
    const amount = axesOf(terms.curve).from;
    const { deal } = terms.deals;
    // With a margin, a tier counts only some way above its threshold.
    const isRaised = schedule.kind === "all-units" && deal?.basis !== "share";
    const margin = (isRaised && terms.data.options.tierMargin) || 0;
    const tiers = schedule.tiers.map((tier) => ({ ...tier, from: tier.from * (1 + margin) }));
    const next = nextBetterTier(tiers, tierReached(tiers, volume));
    const ahead = next
      ? `, ${amount(next.from - volume)} short of the next tier${margin ? " with your margin" : ""}`
      : "";
    if (deal) {
      const rebate = standingOn(deal, plan)?.rebate;
      const earned =
        rebate && format.of(supplier).money(rebate / exchangeRateOf(terms.data, supplier));
      return `The plan stands at ${amount(volume)}${ahead}. The deal pays ${earned || "nothing"}.`;
    }
    const buyer = plant ?? "The plan";
    if (volume === 0) return `${buyer} buys nothing on contract from ${supplier}.`;
    return `${buyer} buys ${amount(volume)}${ahead}. ${outbid(plan)}`;
  });

  /** A plant gets the better of its own rate and the company's, so this curve may not be the one that counts. */
  function outbid(priced: PricedPlan): string {
    const rate = standingIn(priced, supplier, plant)?.rate ?? 0;
    const better = priced.suppliers
      .find((business) => business.supplier === supplier)
      ?.plants.filter(
        (at) => at.plant === (plant ?? at.plant) && at.contractQuantity > 0 && at.rate > rate,
      );
    if (!better?.length) {
      const average = terms.schedule.kind === "incremental" ? " on average" : "";
      return rate > 0 ? `That earns ${format.percent(rate, 2)}${average}.` : "";
    }
    const rates = listOf(
      better.map((at) => `${at.plant} gets ${format.percent(at.rate, 2)}`),
      3,
    );
    return `${rates} by ${plant === undefined ? "a plant schedule" : "the company schedule"} instead.`;
  }

  const isPending = $derived(terms.editing || answer.outdated);
</script>

<div class="standing" class:pending={isPending && plan}>
  {#if isPending && plan && lastPlan}
    {@const difference = signed(plan.cost - lastPlan.cost, format.money)}
    <p>
      The current plan on these terms: <strong>{format.money(plan.cost)}</strong>
      ({difference === format.money(0) ? "no change" : difference}). {answer.failure
        ? ""
        : "The best plan follows."}
    </p>
  {:else}
    <p>{standing}</p>
  {/if}
</div>

<style>
  .standing {
    display: flex;
    flex: none;
    align-items: center;
    min-height: 48px;
    padding: var(--space-1) var(--space-3);
    border-radius: var(--radius);
    background: var(--sunken);
    font-variant-numeric: tabular-nums;
  }
  .pending {
    background: var(--accent-soft);
  }
  p {
    min-width: 0;
  }
</style>

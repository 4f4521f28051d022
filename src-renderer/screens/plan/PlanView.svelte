<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import { againstLastYear } from "#shared/comparison/last-year.ts";
  import { costLines } from "#shared/pricing/cost-parts.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import type { Estimate, PlanResult } from "#shared/result.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { certainty } from "#renderer/state/certainty.svelte.ts";
  import Caution from "../certainty/Caution.svelte";
  import TrustDialog from "../certainty/TrustDialog.svelte";
  import LastYearCard from "../last-year/LastYearCard.svelte";
  import CostParts from "./CostParts.svelte";
  import Deals from "./Deals.svelte";
  import Details from "./Details.svelte";
  import Headline from "./Headline.svelte";
  import MadeOrBought from "./MadeOrBought.svelte";
  import Mendable from "./Mendable.svelte";
  import MidYear from "./mid-year/MidYear.svelte";
  import Calendar from "./Calendar.svelte";
  import RunningTotals from "./RunningTotals.svelte";
  import StockOverTime from "./StockOverTime.svelte";
  import Purchases from "./Purchases.svelte";
  import RecipeMix from "./RecipeMix.svelte";
  import RulesInPlan from "./RulesInPlan.svelte";
  import Shares from "./Shares.svelte";
  import Standings from "./Standings.svelte";
  import SupplierCosts from "./SupplierCosts.svelte";
  import Surplus from "./Surplus.svelte";

  interface Props {
    plan: PricedPlan;
    /** The case that the plan is priced on. */
    data: Case;
    /** Absent for the best plan so far, while the search goes on. */
    result?: PlanResult;
    saving?: Estimate | null;
  }

  let { plan, data, result, saving }: Props = $props();
  certainty.follow();
  const outdated = $derived(result !== undefined && answer.outdated);
  const lastYear = $derived(againstLastYear(data, plan));
  /** Each supplier's cost is then its volume, which the shares already give. */
  const isAtListPrices = $derived(
    data.discounts.length === 0 &&
      indexOf(data).plants.length < 2 &&
      costLines([plan]).every(({ part, amounts }) => part === "contractVolume" || !amounts[0]),
  );
</script>

<div class="stack plan" class:outdated aria-busy={answer.solving}>
  <Headline {plan} {data} {result} {saving} />
  {#if result}<div class="caution"><Caution /></div>{/if}
  <Mendable />
  {#if lastYear}<LastYearCard {lastYear} {data} format={answer.format} />{/if}
  {#if data.periods.length > 1}<MidYear {plan} {data} />{/if}
  <div class="pair">
    <Shares {plan} {data} ranges={result && certainty.after.value} />
    <div class="stack">
      <CostParts {plan} />
      <RulesInPlan {plan} {data} settled={result !== undefined && !outdated} />
    </div>
  </div>
  {#if data.periods.length > 1}
    <Calendar {plan} {data} />
    {#if plan.stock.length > 0}<StockOverTime {plan} {data} />{/if}
    <RunningTotals {plan} {data} />
  {/if}
  {#if data.discounts.length > 0}<Standings {plan} {data} />{/if}
  {#if data.deals.length > 0}<Deals {plan} {data} />{/if}
  {#if !isAtListPrices}<SupplierCosts {plan} {data} />{/if}
  {#if plan.intermediates.length > 0}<MadeOrBought {plan} {data} />{/if}
  <RecipeMix {plan} {data} />
  <Purchases {plan} {data} />
  {#if plan.surplus.length > 0}<Surplus {plan} {data} />{/if}
  {#if result}<Details {result} />{/if}
</div>
<TrustDialog />

<style>
  .caution {
    margin: calc(-1 * var(--space-2)) var(--space-4);
  }
  .plan {
    width: 100%;
    max-width: 1680px;
    margin: 0 auto;
  }
  .pair {
    display: grid;
    align-items: start;
    gap: var(--space-3);
  }
  @container screen (min-width: 760px) {
    .pair {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    }
  }
</style>

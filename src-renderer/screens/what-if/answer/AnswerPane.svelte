<script lang="ts">
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import { spotlightOf } from "#shared/comparison/answer-sentence.ts";
  import { hasPlan } from "#shared/result.ts";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import NoPlan from "#renderer/components/NoPlan.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { certainty } from "#renderer/state/certainty.svelte.ts";
  import { measure } from "#renderer/state/measure.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import TrustDialog from "../../certainty/TrustDialog.svelte";
  import Headline from "./Headline.svelte";
  import SharesCard from "./SharesCard.svelte";
  import SoFar from "./SoFar.svelte";
  import WhyCard from "./WhyCard.svelte";

  let { supplier, editing }: { supplier: string; editing: boolean } = $props();
  certainty.follow();

  /** A quick solve would only make the last answer flicker. */
  const SECONDS_BEFORE_SO_FAR = 1;

  const { progress } = $derived(answer);
  const { shown } = $derived(measure);
  const result = $derived(shown && (shown.variant ?? shown.baseline));
  const outdated = $derived(editing || measure.outdated);
  const soFar = $derived(
    progress && (!result || progress.seconds >= SECONDS_BEFORE_SO_FAR) ? progress.plan : undefined,
  );
  const comparison = $derived(
    measure.comparison && { ...measure.comparison, ranges: certainty.ranges },
  );
  // Ranges come late, and must not switch the shares on show to another plant.
  const spotlight = $derived(measure.comparison ? spotlightOf(measure.comparison) : null);
</script>

{#if !scenario.case}
  <EmptyState
    icon={TriangleAlert}
    title="A change no longer applies"
    text="The data has moved on since it was made. Remove the flagged change, or put back what it needs under Data."
  />
{:else if progress && soFar}
  <SoFar {progress} plan={soFar} {supplier} />
{:else if !shown || !result}
  <EmptyState
    title={answer.failure ? "Not solved" : "Finding the best plan…"}
    text={answer.failure?.message}
  />
{:else if !hasPlan(result)}
  <NoPlan {result} />
{:else}
  <Headline {shown} {comparison} plan={result} {supplier} {spotlight} {outdated} />
  <div class="stack details" class:outdated>
    <SharesCard
      before={comparison?.plans.before}
      after={result}
      ranges={{ before: certainty.before.value, after: certainty.after.value }}
      {supplier}
      {spotlight}
    />
    {#if comparison}<WhyCard {comparison} newTerms={shown.terms} />{/if}
  </div>
{/if}
<TrustDialog />

<style>
  .details {
    flex: 1;
  }
</style>

<script lang="ts">
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import { spotlightOf } from "#shared/comparison/answer-sentence.ts";
  import { hasPlan } from "#shared/result.ts";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import NoPlan from "#renderer/components/NoPlan.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import Headline from "./Headline.svelte";
  import SharesCard from "./SharesCard.svelte";
  import WhyCard from "./WhyCard.svelte";

  let { supplier, editing }: { supplier: string; editing: boolean } = $props();
  const { solved, result } = $derived(answer);
  const outdated = $derived(editing || answer.outdated);

  const after = $derived(result && hasPlan(result) ? result : undefined);
  const before = $derived(solved && hasPlan(solved.baseline) ? solved.baseline : undefined);
  const comparison = $derived(
    solved?.saving && solved.changes.length > 0 && before && after
      ? { changes: solved.changes, plans: { before, after }, saving: solved.saving }
      : undefined,
  );
</script>

{#if !scenario.case}
  <EmptyState
    icon={TriangleAlert}
    title="A change no longer applies"
    text="The data has moved on since it was made. Remove the flagged change, or put back what it needs under Data."
  />
{:else if !solved || !result}
  <EmptyState
    title={answer.failure ? "Not solved" : "Finding the best plan…"}
    text={answer.failure?.message}
  />
{:else if !hasPlan(result)}
  <NoPlan {result} />
{:else}
  <Headline {comparison} plan={result} hasBaseline={before !== undefined} {supplier} {outdated} />
  <div class="stack details" class:outdated>
    <SharesCard
      before={comparison?.plans.before}
      after={result}
      {supplier}
      spotlight={comparison ? spotlightOf(comparison) : null}
    />
    {#if comparison}<WhyCard {comparison} newTerms={solved.cases.variant} />{/if}
  </div>
{/if}

<style>
  .details {
    flex: 1;
  }
</style>

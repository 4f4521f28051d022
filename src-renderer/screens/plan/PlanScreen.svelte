<script lang="ts">
  import { hasPlan } from "#shared/result.ts";
  import WithoutPlan from "#renderer/components/WithoutPlan.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import PlanView from "./PlanView.svelte";

  const { solved, result, progress } = $derived(answer);
  const side = $derived(scenario.variant ? "variant" : "baseline");
  const soFar = $derived(progress?.side === side ? progress.plan : undefined);
  const shown = $derived.by(() => {
    if (soFar && scenario.case) return { plan: soFar, data: scenario.case };
    if (!solved || !result || !hasPlan(result)) return null;
    return { plan: result, result, data: solved.cases.variant, saving: solved.saving };
  });
</script>

{#if shown && scenario.faults.length === 0}
  <PlanView {...shown} />
{:else}
  <WithoutPlan {result} />
{/if}

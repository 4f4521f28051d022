<script lang="ts">
  import Hourglass from "@lucide/svelte/icons/hourglass";
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import { hasPlan } from "../../../src-shared/result.ts";
  import Button from "../../components/Button.svelte";
  import EmptyState from "../../components/EmptyState.svelte";
  import NoPlan from "../../components/NoPlan.svelte";
  import { answer } from "../../state/answer.svelte.ts";
  import { navigation } from "../../state/navigation.svelte.ts";
  import { scenario } from "../../state/scenario.svelte.ts";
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

{#if scenario.faults.length > 0}
  <EmptyState
    icon={TriangleAlert}
    title="A change in this variant no longer applies"
    text={scenario.faults.map(({ message }) => message).join(" ")}
  >
    <Button look="primary" onclick={() => navigation.open("what-if")}>See the changes</Button>
  </EmptyState>
{:else if shown}
  <PlanView {...shown} />
{:else if result && !hasPlan(result)}
  <NoPlan {result} />
{:else if answer.failure}
  <EmptyState icon={TriangleAlert} title="There is no plan yet" text={answer.failure.message} />
{:else}
  <EmptyState icon={Hourglass} title="Finding the cheapest plan…" />
{/if}

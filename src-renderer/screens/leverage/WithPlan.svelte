<!-- @component Draws its children once the selected scenario has a current plan, or says why not. -->
<script lang="ts">
  import Hourglass from "@lucide/svelte/icons/hourglass";
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import type { Snippet } from "svelte";
  import type { Case } from "../../../src-shared/case/types.ts";
  import { hasPlan, type PlanResult } from "../../../src-shared/result.ts";
  import Button from "../../components/Button.svelte";
  import EmptyState from "../../components/EmptyState.svelte";
  import NoPlan from "../../components/NoPlan.svelte";
  import { answer } from "../../state/answer.svelte.ts";
  import { navigation } from "../../state/navigation.svelte.ts";
  import { scenario } from "../../state/scenario.svelte.ts";

  let { children }: { children: Snippet<[plan: PlanResult, data: Case]> } = $props();
  const solved = $derived(answer.outdated ? null : answer.solved);
  const result = $derived(solved && answer.result);
</script>

{#if scenario.faults.length > 0}
  <EmptyState
    icon={TriangleAlert}
    title="A change in this variant no longer applies"
    text={scenario.faults.map(({ message }) => message).join(" ")}
  >
    <Button look="primary" onclick={() => navigation.open("what-if")}>See the changes</Button>
  </EmptyState>
{:else if result && !hasPlan(result)}
  <NoPlan {result} />
{:else if solved && result}
  {@render children(result, solved.cases.variant)}
{:else if answer.failure}
  <EmptyState icon={TriangleAlert} title="There is no plan yet" text={answer.failure.message} />
{:else}
  <EmptyState
    icon={Hourglass}
    title="Finding the cheapest plan…"
    text="Every figure here is measured from it."
  />
{/if}

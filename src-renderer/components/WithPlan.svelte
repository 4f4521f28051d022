<!-- @component Draws its children once the selected scenario has a current plan, or says why not. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Case } from "#shared/case/types.ts";
  import { hasPlan, type PlanResult } from "#shared/result.ts";
  import WithoutPlan from "./WithoutPlan.svelte";
  import { answer } from "../state/answer.svelte.ts";
  import { scenario } from "../state/scenario.svelte.ts";

  let { children }: { children: Snippet<[plan: PlanResult, data: Case]> } = $props();
  const solved = $derived(answer.outdated ? null : answer.solved);
  const result = $derived(solved && answer.result);
</script>

{#if solved && result && hasPlan(result) && scenario.faults.length === 0}
  {@render children(result, solved.cases.variant)}
{:else}
  <WithoutPlan {result} />
{/if}

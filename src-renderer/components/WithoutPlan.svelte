<!-- @component Says why the selected scenario has no plan to show. -->
<script lang="ts">
  import Hourglass from "@lucide/svelte/icons/hourglass";
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import { hasPlan } from "#shared/result.ts";
  import { answer } from "../state/answer.svelte.ts";
  import { navigation } from "../state/navigation.svelte.ts";
  import { scenario } from "../state/scenario.svelte.ts";
  import Button from "./Button.svelte";
  import EmptyState from "./EmptyState.svelte";
  import NoPlan from "./NoPlan.svelte";

  let { result }: { result: typeof answer.result | null } = $props();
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
{:else if answer.failure}
  <EmptyState icon={TriangleAlert} title="There is no plan yet" text={answer.failure.message} />
{:else}
  <EmptyState icon={Hourglass} title="Finding the cheapest plan…" />
{/if}

<!-- @component Stands in for an answer that is still being worked out, or that failed. -->
<script lang="ts">
  import Hourglass from "@lucide/svelte/icons/hourglass";
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import type { Failure } from "#shared/api/api.ts";
  import EmptyState from "#renderer/components/EmptyState.svelte";

  let { doing, failure }: { doing: string; failure?: Failure } = $props();
</script>

{#if failure}
  <EmptyState icon={TriangleAlert} title="This could not be worked out" text={failure.message} />
{:else}
  <EmptyState icon={Hourglass} title={doing} />
{/if}

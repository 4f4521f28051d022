<!-- @component How far an analysis is, with the means to stop it or go on. -->
<script lang="ts">
  import type { AnalysisProgress } from "#shared/leverage/types.ts";
  import Button from "./Button.svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import type { Query } from "#renderer/state/query/query.svelte.ts";

  interface Props {
    analysis: Pick<
      Query<unknown, AnalysisProgress>,
      "state" | "progress" | "failure" | "start" | "stop"
    >;
    label: string;
    /** Once it is done, offers to search on. */
    unproved?: boolean;
    /** Shows `label`, where nothing round it says what is being worked out. */
    captioned?: boolean;
  }

  let { analysis, label, unproved = false, captioned = false }: Props = $props();
  const { state, progress, failure } = $derived(analysis);
  const { number } = $derived(scenario.format);
</script>

{#if state !== "done"}
  {@const working = state === "working"}
  <div class="row small" role="group" aria-label={label}>
    {#if captioned}<span class="muted">{label}</span>{/if}
    {#if !working}
      <span role="status" class={failure ? "bad" : "muted"}>
        {failure?.message ?? "Stopped before the end"}
      </span>
    {:else if progress}
      <progress aria-label={label} value={progress.done} max={progress.total}></progress>
      <span class="muted figure">{number(progress.done)} of {number(progress.total)}</span>
    {:else}
      <progress aria-label={label}></progress>
    {/if}
    <Button onclick={() => (working ? analysis.stop() : analysis.start())}>
      {working ? "Stop" : "Go on"}
    </Button>
  </div>
{:else if unproved}
  <Button
    title="Search longer, to narrow the ranges"
    onclick={() => analysis.start({ improve: true })}
  >
    Narrow the ranges
  </Button>
{/if}

<style>
  progress {
    width: 96px;
  }
</style>

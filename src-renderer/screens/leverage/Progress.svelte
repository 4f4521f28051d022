<!-- @component How far an analysis is, with the means to stop it or go on. -->
<script lang="ts">
  import Button from "../../components/Button.svelte";
  import { scenario } from "../../state/scenario.svelte.ts";
  import type { CurveAnalysis, TableAnalysis } from "./analysis.svelte.ts";

  let { analysis, label }: { analysis: TableAnalysis | CurveAnalysis; label: string } = $props();
  const { state, progress, failure } = $derived(analysis);
  const { number } = $derived(scenario.format);
</script>

{#if state !== "done"}
  {@const working = state === "working"}
  <div class="row small" role="group" aria-label={label}>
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
{/if}

<style>
  progress {
    width: 96px;
    accent-color: var(--accent);
  }
</style>

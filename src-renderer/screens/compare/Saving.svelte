<!-- @component A saving, or its range where it rests on a plan that is not proved best. -->
<script lang="ts">
  import type { Estimate } from "../../../src-shared/result.ts";
  import { estimateText } from "../../../src-shared/comparison/estimate-text.ts";
  import { scenario } from "../../state/scenario.svelte.ts";

  let { saving, of: whole }: { saving: Estimate; of: number } = $props();
  const { format } = $derived(scenario);
  const { value, low, high, proved } = $derived(saving);
  const isNothing = $derived(proved && format.money(value) === format.money(0));
  const part = $derived(whole > 0 ? Math.abs(value) / whole : 0);
</script>

<strong class:good={!isNothing && low > 0} class:bad={!isNothing && high < 0} class:proved>
  {estimateText(saving, format)}
</strong>
<span class="muted small">
  {#if saving.openEnded}
    No upper end known yet
  {:else if !proved}
    Somewhere in this range
  {:else if isNothing}
    The same cost
  {:else}
    {whole > 0 ? format.percent(part, part < 0.001 ? 3 : 2) : ""}
    {value > 0 ? "cheaper" : "dearer"}
  {/if}
</span>

<style>
  :is(strong, span) {
    display: block;
  }
  .proved {
    font-size: var(--text-large);
    white-space: nowrap;
  }
</style>

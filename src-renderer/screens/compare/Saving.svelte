<!-- @component A saving, or its range where it rests on a plan that is not proved best. -->
<script lang="ts">
  import type { Estimate } from "#shared/result.ts";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";

  let { saving, of: whole }: { saving: Estimate; of: number } = $props();
  const LEAST_PART = 0.0001;
  const { format } = $derived(answer);
  const { value, low, high, proved } = $derived(saving);
  const isNothing = $derived(proved && format.money(value) === format.money(0));
  const partText = $derived.by(() => {
    const part = Math.abs(value) / whole;
    return part < LEAST_PART ? `<${format.percent(LEAST_PART, 2)}` : format.percent(part, 2);
  });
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
    {whole > 0 ? partText : ""}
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

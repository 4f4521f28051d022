<script lang="ts">
  import { DEFAULT_UP_TO } from "#shared/leverage/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import Select from "#renderer/components/Select.svelte";
  import { curveAnalysis } from "./analysis.svelte.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import MarginField from "./MarginField.svelte";
  import Progress from "#renderer/components/Progress.svelte";
  import ResponseView from "./ResponseView.svelte";

  const RANGES = [0.05, DEFAULT_UP_TO, 0.3, 0.5].map((value) => ({
    value,
    label: `Up to ${Math.round(value * 100)} points`,
  }));
  let upTo = $state<number>(DEFAULT_UP_TO);
  const analysis = curveAnalysis(() => ({ supplier: counterpart.name, upTo }));
  const curve = $derived(analysis.value);
</script>

<Card title="Response curve" hint="What each extra point of discount wins it, and saves you.">
  {#snippet actions()}
    <Progress
      {analysis}
      unproved={curve?.state === "ready" && !curve.proved}
      label="Working out the curve"
    />
    <MarginField />
    <Select label="Range of extra discount" options={RANGES} bind:value={upTo} />
  {/snippet}
  {#if curve?.state === "ready"}
    {#key curve.supplier}<ResponseView {curve} margin={counterpart.brief.margin} />{/key}
  {:else if curve && curve.state !== "pending"}
    <p class="muted">{curve.reason}</p>
  {:else}
    <p class="muted waiting">
      {analysis.state === "working" ? "Finding the steps…" : "No step is found yet."}
    </p>
  {/if}
</Card>

<style>
  .waiting {
    display: grid;
    place-items: center;
    height: 400px;
  }
</style>

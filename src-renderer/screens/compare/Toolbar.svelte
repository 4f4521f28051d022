<script lang="ts">
  import Columns from "@lucide/svelte/icons/columns-3";
  import Download from "@lucide/svelte/icons/download";
  import ShoppingCart from "@lucide/svelte/icons/shopping-cart";
  import Button from "#renderer/components/Button.svelte";
  import { shownComparison } from "#renderer/export/shown-comparison.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { choice } from "./choice.svelte.ts";
  import type { Comparison } from "./comparison.svelte.ts";
  import TenderButton from "./TenderButton.svelte";

  interface Props {
    comparison: Comparison;
    onopen(dialog: "columns" | "today"): void;
  }

  let { comparison, onopen }: Props = $props();
  const { runs, busy, unfinished, isExporting, exported } = $derived(comparison);
  const variants = $derived(scenario.summary?.variants.length ?? 0);
  const done = $derived(runs.length - busy.length);

  $effect(() => {
    shownComparison.item = {
      disabled: busy.length > 0 || isExporting || exported.length < 2,
      run: () => comparison.saveWorkbook(),
    };
    return () => (shownComparison.item = null);
  });
</script>

<div class="row">
  <Button icon={Columns} onclick={() => onopen("columns")}>Choose columns…</Button>
  <Button icon={ShoppingCart} onclick={() => onopen("today")}>What we buy today…</Button>
  <TenderButton />
  <p class="muted truncate" role="status" aria-label="Progress">
    {#if busy.length > 0}
      <progress aria-label="Columns solved" value={done} max={runs.length}></progress>
      {done} of {runs.length} solved
    {:else if isExporting}
      Preparing the workbook…
    {:else if choice.variants.length < variants}
      {choice.variants.length} of {variants} variants shown
    {/if}
  </p>
  {#if busy.length > 0 || isExporting}
    <Button look="primary" onclick={() => comparison.goodEnough()}>Good enough</Button>
    <Button onclick={() => comparison.cancel()}>Cancel</Button>
  {:else}
    {#if unfinished.length > 0}
      <Button onclick={() => comparison.searchOn()}>Finish solving</Button>
    {/if}
    <Button
      icon={Download}
      disabled={exported.length < 2}
      onclick={() => comparison.saveWorkbook()}
    >
      Save as a workbook
    </Button>
  {/if}
</div>

<style>
  p {
    flex: 1 1 0;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  progress {
    width: 64px;
    margin-right: var(--space-1);
    vertical-align: -2px;
  }
</style>

<!-- @component What if's view of a supplier that has no curve to bend. -->
<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import Button from "#renderer/components/Button.svelte";
  import Progress from "#renderer/components/Progress.svelte";
  import { steps } from "#renderer/state/negotiate-steps.svelte.ts";
  import { makeChange } from "../changes/make-change.ts";
  import { targetAnalysis } from "../../target-prices/target-prices.ts";
  import TargetTable from "../../target-prices/TargetTable.svelte";

  let { supplier, oncurve }: { supplier: string; oncurve(): void } = $props();
  const query = targetAnalysis(() => supplier);
</script>

<p class="muted">
  {supplier} has no discount curve. At these prices it would win each item, with the rebates gained and
  lost counted in. Click one to try it.
</p>
<div class="stack">
  {#if query.value?.state === "ready"}
    <TargetTable
      list={query.value}
      narrow
      maxHeight="391px"
      ontry={(_, { changes }) => changes.forEach(makeChange)}
    />
  {:else if query.value}
    <p class="muted">{query.value.reason}</p>
  {/if}
</div>
<div class="row">
  <Button icon={Plus} onclick={oncurve}>Draw a curve</Button>
  <Button onclick={() => steps.open("prices")}>Send them to it…</Button>
  <Progress analysis={query} label="Working out target prices" />
</div>

<!-- @component The detail behind the line of caution. Each panel asks its question once it is opened. -->
<script lang="ts">
  import { onDestroy } from "svelte";
  import { hasPlan } from "#shared/result.ts";
  import Dialog from "#renderer/components/Dialog.svelte";
  import Segmented from "#renderer/components/Segmented.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import Forecast from "./Forecast.svelte";
  import NearTies from "./NearTies.svelte";
  import Stress from "./Stress.svelte";
  import Thresholds from "./Thresholds.svelte";
  import { PANELS, trust } from "./trust.svelte.ts";
  import Upheaval from "./Upheaval.svelte";

  const { solved, result } = $derived(answer);
  const { panel } = $derived(trust);
  onDestroy(() => trust.close());
</script>

{#if panel && solved && result && hasPlan(result)}
  {@const data = solved.cases.variant}
  <Dialog
    title="How sure is this answer?"
    width={820}
    onsubmit={() => false}
    onclose={() => trust.close()}
  >
    <div class="row">
      <Segmented
        label="Question"
        value={panel}
        options={PANELS}
        onchange={(to) => trust.open(to)}
      />
    </div>
    <div class="stack panel">
      {#if panel === "ties"}
        <NearTies plan={result} />
      {:else if panel === "upheaval"}
        <Upheaval />
      {:else if panel === "thresholds"}
        <Thresholds {data} />
      {:else if panel === "forecast"}
        <Forecast {data} />
      {:else}
        <Stress {data} />
      {/if}
    </div>
  </Dialog>
{/if}

<style>
  /* It hangs from the top, so that the switch stays under the pointer as the panels change. */
  :global(dialog):has(.panel) {
    margin-top: min(42px, 4vh);
  }
  .panel {
    min-height: 240px;
    max-height: max(240px, 100vh - 200px);
    overflow-y: auto;
    font-variant-numeric: tabular-nums;
  }
  .panel > :global(*) {
    flex: none;
  }
</style>

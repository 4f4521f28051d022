<!-- @component Under every screen: how a long solve stands, or why it failed. -->
<script lang="ts">
  import Button from "../components/Button.svelte";
  import { answer } from "../state/answer.svelte.ts";
  import { scenario } from "../state/scenario.svelte.ts";

  const LONG_SECONDS = 1;
  const { progress, failure, format } = $derived(answer);
</script>

{#if failure}
  <div class="row banner failed" role="alert">
    <p>{failure.message} {failure.details.slice(0, 3).join(" ")}</p>
    <Button onclick={() => answer.solve()}>Try again</Button>
  </div>
{:else if progress && progress.seconds >= LONG_SECONDS}
  {@const { cost, bound, seconds, side } = progress}
  {@const whose = scenario.variant ? ` for the ${side}` : ""}
  <div class="row banner">
    <p>
      {#if cost === null}
        Looking for a first plan{whose}…
      {:else}
        The best plan so far{whose} costs <strong>{format.money(cost)}</strong>.
        {#if bound > 0}
          {@const most = Math.max(0, cost - bound)}
          At most <strong>{format.money(most)}</strong> ({format.percent(most / cost, 2)}) more can
          be saved.
        {/if}
      {/if}
    </p>
    <span class="muted figure">{format.number(seconds, 0)} s</span>
    <Button look="primary" onclick={() => answer.goodEnough()}>
      {cost === null ? "Stop" : "Good enough"}
    </Button>
  </div>
{/if}

<style>
  .banner {
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--line);
    background: var(--accent-soft);
  }
  .failed {
    background: var(--bad-soft);
  }
  p {
    flex: 1;
    font-variant-numeric: tabular-nums;
  }
</style>

<!-- @component Warnings that may make the plan dearer than it need be, each with its mend. -->
<script lang="ts">
  import Badge from "#renderer/components/Badge.svelte";
  import Button from "#renderer/components/Button.svelte";
  import { applyMend } from "#renderer/state/edits.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";

  const MOST_SHOWN = 3;
  const problems = $derived(scenario.problems.filter(({ mend }) => mend).slice(0, MOST_SHOWN));
</script>

{#each problems as { message, mend } (message)}
  <div class="row">
    <Badge tone="warn">Warning</Badge>
    <p>{message}</p>
    {#if mend}<Button onclick={() => applyMend(mend)}>{mend.label}</Button>{/if}
  </div>
{/each}

<style>
  div {
    padding: var(--space-2) var(--space-4);
    border-radius: var(--radius-large);
    background: var(--warn-soft);
  }
  p {
    flex: 1 1 240px;
  }
</style>

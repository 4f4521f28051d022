<script lang="ts">
  import { TODAY_HAS_NO_PERIODS, TODAY_NAME } from "#shared/comparison/today.ts";
  import { lineage } from "#shared/workspace.ts";
  import Dialog from "#renderer/components/Dialog.svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { workspace } from "#renderer/state/workspace.svelte.ts";
  import { choice, MOST_VARIANTS, TODAY } from "./choice.svelte.ts";

  let { onclose }: { onclose(): void } = $props();
  const variants = $derived(scenario.summary?.variants ?? []);
  let ids = $state([...choice.ids]);
  const isFull = $derived(ids.filter((id) => id !== TODAY).length >= MOST_VARIANTS);
</script>

<Dialog title="Choose columns" submit="Show" onsubmit={() => choice.show(ids)} {onclose}>
  <p class="muted">
    The baseline {scenario.variant ? "and the open variant are" : "is"} always shown. There is room for
    {MOST_VARIANTS} variants.
  </p>
  <div>
    {#each variants as { id, name } (id)}
      <label>
        <input
          type="checkbox"
          value={id}
          bind:group={ids}
          disabled={id === scenario.variant?.id || (isFull && !ids.includes(id))}
        />
        <bdi>{name}</bdi>
        {#each lineage(variants, id).slice(-2, -1) as parent (parent.id)}
          <span class="muted small truncate">on top of <bdi>{parent.name}</bdi></span>
        {/each}
      </label>
    {/each}
    {#if workspace.stored?.hasToday}
      <label>
        <input type="checkbox" value={TODAY} bind:group={ids} disabled={choice.hasPeriods} />
        {TODAY_NAME}
      </label>
      {#if choice.hasPeriods}<p class="muted small">{TODAY_HAS_NO_PERIODS}</p>{/if}
    {/if}
  </div>
</Dialog>

<style>
  div {
    max-height: 50vh;
    overflow: auto;
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: var(--control);
  }
  bdi {
    min-width: 0;
  }
</style>

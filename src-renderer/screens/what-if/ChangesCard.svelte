<script lang="ts">
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import X from "@lucide/svelte/icons/x";
  import { emptyCase } from "#shared/case/types.ts";
  import { describeChange, type Change } from "#shared/changes/change.ts";
  import { changeGroups } from "#shared/changes/folded.ts";
  import { isSameJson } from "#shared/collections.ts";
  import { lineage } from "#shared/workspace.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import { editChanges } from "#renderer/state/edits.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { workspace } from "#renderer/state/workspace.svelte.ts";
  import AddChange from "./forms/AddChange.svelte";

  let { supplier }: { supplier: string } = $props();
  let list: HTMLDivElement;

  /** `positions` count from the first change of the first ancestor, as those of faults do. */
  const rows = $derived.by(() => {
    const data = scenario.baseline ?? emptyCase("");
    let count = 0;
    return lineage(scenario.summary?.variants ?? [], scenario.variant?.id ?? null).flatMap(
      (owner) => {
        const start = count;
        count += owner.changes.length;
        return changeGroups(owner.changes, data).map(({ told, positions }) => ({
          owner,
          told,
          positions: positions.map((position) => start + position),
        }));
      },
    );
  });

  /** Found by content, since an earlier edit may still be on its way. */
  function remove(positions: number[]): void {
    const { changes, inherited } = scenario;
    list.focus();
    void editChanges((own) => {
      const found = positions.map((position) => {
        const isIt = (other?: Change): boolean => isSameJson(other, changes[position]);
        return isIt(own[position - inherited]) ? position - inherited : own.findIndex(isIt);
      });
      return own.filter((_, at) => !found.includes(at));
    });
  }

  function open(variantId: string): void {
    if (workspace.selected) void workspace.select({ ...workspace.selected, variantId });
  }
</script>

<Card title="Changes" flush>
  {#snippet actions()}<AddChange {supplier} />{/snippet}
  <div class="list" tabindex="-1" bind:this={list}>
    {#if rows.length === 0}
      <p class="muted">
        {scenario.variant
          ? "None yet. Move a corner, match a rival or add a change."
          : "Your first change starts a variant. The baseline stays as it is."}
      </p>
    {:else}
      <ol aria-label="Changes made">
        {#each rows as { owner, told, positions }, row (row)}
          {@const sentence = describeChange(told, scenario.format)}
          {@const faults = scenario.faults.filter(({ index }) => positions.includes(index))}
          {@const isInherited = owner.id !== scenario.variant?.id}
          <li>
            <div class="words">
              <span class:muted={isInherited}>{sentence}</span>
              {#each faults as { message }, at (at)}<p class="bad small">{message}</p>{/each}
            </div>
            {#if faults.length > 0}<Badge tone="bad" icon={TriangleAlert}>
                No longer applies
              </Badge>{/if}
            {#if isInherited}
              <Button
                look="quiet"
                title="Open “{owner.name}” to remove it"
                onclick={() => open(owner.id)}
              >
                <span class="truncate small owner">Inherited from {owner.name}</span>
              </Button>
            {:else}
              <Button
                look="quiet"
                icon={X}
                label="Remove: {sentence}"
                onclick={() => remove(positions)}
              />
            {/if}
          </li>
        {/each}
      </ol>
    {/if}
  </div>
</Card>

<style>
  /* A fixed height, so that a new change does not shift the curve under the pointer. */
  .list {
    height: 116px;
    overflow-y: auto;
    outline: 0;
  }
  .list > p {
    padding: 0 var(--space-4);
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 3px var(--space-3) 3px var(--space-4);
    border-top: 1px solid var(--line);
  }
  .words {
    flex: 1;
    min-width: 0;
  }
  .owner {
    max-width: 190px;
  }
</style>

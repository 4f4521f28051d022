<script lang="ts">
  import type { DeletedCase } from "#shared/api/api.ts";
  import Button from "../components/Button.svelte";
  import Dialog from "../components/Dialog.svelte";
  import { ask } from "../state/ask.ts";
  import { workspace } from "../state/workspace.svelte.ts";
  import { timeText } from "./time-text.ts";

  let { onclose }: { onclose(): void } = $props();
  let deleted = $state.raw<DeletedCase[]>();
  let erasing = $state.raw<DeletedCase | null>(null);

  async function refresh(): Promise<void> {
    deleted = await ask("case.listDeleted", {});
  }

  async function restore(caseId: string): Promise<void> {
    if (await workspace.act("case.restore", { caseId })) onclose();
  }

  async function erase(caseId: string): Promise<void> {
    await workspace.act("case.erase", { caseId });
    await refresh();
  }

  void refresh();
</script>

<Dialog title="Deleted cases" width={540} {onclose}>
  {#if deleted?.length === 0}
    <p class="muted">None. A case that you delete waits here until you erase it.</p>
  {:else}
    <ul>
      {#each deleted ?? [] as one (one.id)}
        <li class="row">
          <p>
            <bdi>{one.name}</bdi><br />
            <span class="muted small">Deleted {timeText(one.deletedAt)}</span>
          </p>
          <Button onclick={() => restore(one.id)}>Bring back</Button>
          <Button look="quiet" onclick={() => (erasing = one)}>Erase…</Button>
        </li>
      {/each}
    </ul>
  {/if}
</Dialog>

{#if erasing}
  {@const { id, name } = erasing}
  <Dialog
    title="Erase “{name}”?"
    submit="Erase for good"
    onsubmit={() => erase(id)}
    onclose={() => (erasing = null)}
  >
    <p>The case goes, with its variants and notes. This cannot be undone.</p>
    <p class="muted">
      Earlier backups still hold it, until newer ones replace them or you delete them under Backups.
    </p>
  </Dialog>
{/if}

<style>
  li {
    padding: var(--space-2) 0;
    border-top: 1px solid var(--line);
  }
  li p {
    flex: 1;
    min-width: 0;
  }
</style>

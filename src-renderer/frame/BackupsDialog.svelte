<!-- @component Lists the backups. After damage, it offers the latest one from before. -->
<script lang="ts">
  import Trash from "@lucide/svelte/icons/trash-2";
  import { BACKUPS_KEPT } from "#shared/api/backups.ts";
  import type { Backup, BackupList } from "#shared/api/backups.ts";
  import { listOf } from "#shared/format.ts";
  import Button from "../components/Button.svelte";
  import Dialog from "../components/Dialog.svelte";
  import { backups } from "./backups.svelte.ts";
  import { timeText } from "./time-text.ts";

  const REASONS = { daily: "Daily", update: "Before an update", restore: "Before a restore" };

  let { list }: { list: BackupList } = $props();
  let restoring = $state.raw<Backup | null>(null);
  let deleting = $state.raw<Backup | null>(null);
  const { damage, problem } = $derived(list);
  const offered = $derived(
    damage && list.backups.find(({ takenAt, cases }) => cases && takenAt < damage.foundAt),
  );

  function contentOf({ cases }: Backup): string {
    if (!cases) return "This backup cannot be read";
    return cases.length > 0 ? listOf(cases, 3) : "No cases";
  }
</script>

<Dialog
  title={damage ? "Your saved work could not be read" : "Backups"}
  width={580}
  onclose={() => (backups.shown = null)}
>
  {#if damage}
    {#if damage.keptIn}
      <p>
        The file that holds your cases was damaged, so Counteroffer has started a new one. The
        damaged file is kept as it was, in
      </p>
      <p class="muted small path">{damage.keptIn}</p>
    {:else}
      <p>The file that holds your cases was missing or empty, so Counteroffer has started anew.</p>
    {/if}
    {#if offered}
      {@const { id } = offered}
      <p>
        The latest backup is from <strong>{timeText(offered.takenAt)}</strong>. What you did after
        that is not in it.
      </p>
      <div class="row">
        <Button look="primary" onclick={() => backups.restore(id)}>
          Restore the latest backup
        </Button>
        <Button onclick={() => backups.decline()}>Go on without it</Button>
      </div>
    {:else}
      <p>There is no backup from before. Any case files that you saved can still be opened.</p>
      <div class="row"><Button onclick={() => backups.decline()}>Go on</Button></div>
    {/if}
  {:else}
    <p class="muted">
      All your cases are backed up on this computer on each day that you use Counteroffer. The last
      {BACKUPS_KEPT.daily} daily backups are kept.
    </p>
    {#if list.backups.length === 0}<p>None yet. The first is taken within ten minutes.</p>{/if}
  {/if}
  {#if problem}<p class="problem">{problem}</p>{/if}
  {#if list.backups.length > 0}
    <ul aria-label="Backups">
      {#each list.backups as backup (backup.id)}
        <li class="row">
          <div>
            <p>{timeText(backup.takenAt)} <span class="muted">· {REASONS[backup.reason]}</span></p>
            <p class="muted small truncate" title={backup.cases?.join("\n")}>{contentOf(backup)}</p>
          </div>
          <Button disabled={!backup.cases} onclick={() => (restoring = backup)}>Restore…</Button>
          <Button look="quiet" icon={Trash} label="Delete…" onclick={() => (deleting = backup)} />
        </li>
      {/each}
    </ul>
  {/if}
</Dialog>

{#if restoring}
  {@const { id } = restoring}
  <Dialog
    title="Go back to {timeText(restoring.takenAt)}?"
    submit="Restore"
    onsubmit={() => backups.restore(id)}
    onclose={() => (restoring = null)}
  >
    <p>
      All your cases will be as they were then. What you have now is backed up first, so you can
      return to it.
    </p>
  </Dialog>
{:else if deleting}
  {@const { id } = deleting}
  <Dialog
    title="Delete the backup of {timeText(deleting.takenAt)}?"
    submit="Delete for good"
    onsubmit={() => backups.delete(id)}
    onclose={() => (deleting = null)}
  >
    <p>Your cases stay as they are. This cannot be undone.</p>
  </Dialog>
{/if}

<style>
  ul {
    max-height: 45vh;
    overflow-y: auto;
  }
  li {
    padding: var(--space-2) var(--space-1) var(--space-2) 0;
    border-top: 1px solid var(--line);
  }
  li div {
    flex: 1;
    min-width: 0;
  }
  .path {
    overflow-wrap: anywhere;
  }
  .problem {
    color: var(--bad);
  }
</style>

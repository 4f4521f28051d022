import type { BackupList } from "#shared/api/backups.ts";
import { ask } from "../state/ask.ts";
import { toasts } from "../state/toasts.svelte.ts";
import { workspace } from "../state/workspace.svelte.ts";

class Backups {
  /** What the dialog shows, while it is open. */
  shown = $state.raw<BackupList | null>(null);

  async show(): Promise<void> {
    this.shown = (await ask("backup.list", {})) ?? null;
  }

  /** Brings up what happened before the page listened: damage, or a backup that failed. */
  async check(): Promise<void> {
    const list = await ask("backup.list", {});
    if (list?.damage) this.shown = list;
    else if (list?.problem) toasts.warning(list.problem);
  }

  async restore(backupId: string): Promise<void> {
    if (!(await workspace.act("backup.restore", { backupId }))) return;
    const undo = this.shown?.damage ? "" : " To undo this, restore the latest one under Backups.";
    this.shown = null;
    toasts.notice(`The backup is restored.${undo}`);
  }

  async delete(backupId: string): Promise<void> {
    await ask("backup.delete", { backupId });
    await this.show();
  }

  async decline(): Promise<void> {
    if ((await ask("backup.decline", {})) === null) this.shown = null;
  }
}

export const backups = new Backups();

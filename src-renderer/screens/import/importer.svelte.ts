import type { FileContent } from "#shared/api/api.ts";
import { CASE_EXTENSIONS, IMPORT_EXTENSIONS, isCaseFile } from "#shared/import/preview.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";
import { host } from "#renderer/transport.ts";
import type { Destination } from "./destination.ts";
import { ImportSession } from "./session.svelte.ts";

/** Every way in for a file: a dialog, a drop, or the desktop. */
class Importer {
  session = $state.raw<ImportSession | null>(null);

  async pick(destination?: Destination): Promise<void> {
    const files = await host.pickFiles({ extensions: IMPORT_EXTENSIONS, multiple: true });
    await this.take(files, destination);
  }

  async pickAny(): Promise<void> {
    const extensions = [...CASE_EXTENSIONS, ...IMPORT_EXTENSIONS];
    await this.take(await host.pickFiles({ extensions, multiple: true }));
  }

  /** A case file opens at once. Spreadsheets start an import, or join the one that is open. */
  async take(files: FileContent[], destination?: Destination): Promise<void> {
    for (const file of files.filter(isCaseFile)) await workspace.act("case.open", { file });
    const spreadsheets = files.filter((file) => !isCaseFile(file));
    if (spreadsheets.length === 0) return;
    this.session ??= new ImportSession(destination);
    this.session.reading.add(spreadsheets);
  }

  close(): void {
    this.session?.reading.discard();
    this.session = null;
  }
}

export const importer = new Importer();

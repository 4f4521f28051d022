import type { FileContent } from "#shared/api/api.ts";
import { TABLE_NAMES } from "#shared/case/tables.ts";
import type { ImportMode, ImportPreview, ImportTarget } from "#shared/import/preview.ts";
import { navigation } from "#renderer/state/navigation.svelte.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { toasts } from "#renderer/state/toasts.svelte.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";
import { host } from "#renderer/transport.ts";
import { likelyDestination, type Destination } from "./destination.ts";
import { Reading } from "./reading.svelte.ts";

/** One import: where its files go, and under which name. */
export class ImportSession {
  /** The case that was open when the import began. */
  readonly openCase = scenario.summary;
  readonly canQuote = scenario.baseline !== null;
  readonly reading = new Reading(
    () => this.#target,
    (preview) => this.#guessDestination(preview),
  );

  destination = $state<Destination>("new");
  mode = $state<ImportMode>("merge");
  /** `null` until the user types one. */
  name = $state<string | null>(null);

  /** Called once a quote has become the selected variant, in place of opening What if. */
  onQuote?: () => void;

  /** Until the user chooses, the destination follows from the files. */
  #isDestinationChosen: boolean;
  #guessedFrom: FileContent[] | null = null;

  constructor(destination?: Destination) {
    const { draft } = scenario;
    const isEmpty = draft !== null && TABLE_NAMES.every((table) => draft[table].length === 0);
    if (draft) this.destination = destination ?? (isEmpty ? "case" : "new");
    this.#isDestinationChosen = isEmpty || destination !== undefined;
  }

  get isReady(): boolean {
    return this.reading.isReady && (this.destination === "case" || this.name?.trim() !== "");
  }

  sendTo(destination: Destination, mode: ImportMode = "merge"): void {
    this.#isDestinationChosen = true;
    this.destination = destination;
    this.mode = mode;
    void this.reading.read();
  }

  /** `false` if nothing was stored. */
  async commit(): Promise<boolean> {
    const { reading, destination } = this;
    const { preview } = reading;
    if (!preview) return false;
    const name = destination === "case" ? undefined : this.name?.trim();
    reading.progress = { step: "Storing", done: 1 };
    const reply = await host.call("import.commit", { importId: preview.importId, name });
    if (reply.ok) {
      await workspace.accept(reply.value);
      if (destination === "variant" && this.onQuote) this.onQuote();
      else showImported(preview, destination);
    } else reading.failure = reply.failure;
    reading.progress = null;
    return reply.ok;
  }

  get #target(): ImportTarget {
    const { openCase, destination: kind, mode } = this;
    if (!openCase || kind === "new") return { kind: "new" };
    const caseId = openCase.id;
    return kind === "case" ? { kind, caseId, mode } : { kind, caseId, parentId: null, mode };
  }

  /** Once for each set of files. Says whether the destination has changed. */
  #guessDestination(preview: ImportPreview): boolean {
    const { files } = this.reading;
    if (this.#isDestinationChosen || this.#guessedFrom === files || !scenario.draft) return false;
    this.#guessedFrom = files;
    const was = this.destination;
    this.destination = likelyDestination(preview, scenario.draft, this.canQuote);
    return this.destination !== was;
  }
}

function showImported({ effects, unfinished }: ImportPreview, destination: Destination): void {
  const touched = effects.find(({ added, changed, removed }) => added + changed + removed > 0);
  if (destination === "variant") navigation.open("what-if");
  else if (unfinished.length > 0 || (destination === "case" && navigation.tab === "data"))
    navigation.openData(touched?.table ?? navigation.dataSection);
  else navigation.open("plan");
  toasts.notice("Imported. Undo takes it all back.");
}

import type { Failure, FileContent, Reply } from "../../../src-shared/api/api.ts";
import { TABLE_NAMES } from "../../../src-shared/case/tables.ts";
import type { ImportChoices, ImportMode } from "../../../src-shared/import/preview.ts";
import type { ImportPreview, ImportProgress } from "../../../src-shared/import/preview.ts";
import type { ImportTarget, SheetCorrection } from "../../../src-shared/import/preview.ts";
import { navigation } from "../../state/navigation.svelte.ts";
import { scenario } from "../../state/scenario.svelte.ts";
import { toasts } from "../../state/toasts.svelte.ts";
import { workspace } from "../../state/workspace.svelte.ts";
import { host } from "../../transport.ts";
import { likelyDestination, type Destination } from "./destination.ts";

const NO_CHOICES: ImportChoices = { sheets: {}, answers: {} };

/** One import, from its first file to its commit. Each thing that the user says reads the files anew. */
export class ImportSession {
  /** The case that was open when the import began. */
  readonly openCase = scenario.summary;
  readonly canQuote = scenario.baseline !== null;

  files = $state.raw<FileContent[]>([]);
  destination = $state<Destination>("new");
  mode = $state<ImportMode>("merge");
  choices = $state.raw(NO_CHOICES);
  /** `null` until the user types one. */
  name = $state<string | null>(null);
  preview = $state.raw<ImportPreview | null>(null);
  failure = $state.raw<Failure | null>(null);
  /** Why the last drop added nothing. It does not stop the import. */
  refusal = $state<string | null>(null);
  /** `null` while nothing is being read or stored. */
  progress = $state.raw<ImportProgress | null>(null);

  readonly #lane = `import-${crypto.randomUUID()}`;
  readonly #unsubscribe: () => void;
  /** Until the user chooses, the destination follows from the files. */
  #isDestinationChosen: boolean;
  #importId: string | null = null;
  #areFilesNew = true;
  #turn = 0;

  constructor(destination?: Destination) {
    const { draft } = scenario;
    const isEmpty = draft !== null && TABLE_NAMES.every((table) => draft[table].length === 0);
    if (draft) this.destination = destination ?? (isEmpty ? "case" : "new");
    this.#isDestinationChosen = isEmpty || destination !== undefined;
    this.#unsubscribe = host.subscribe((event) => {
      if (event.type === "importProgress" && event.lane === this.#lane && this.progress)
        this.progress = event.progress;
    });
  }

  get isReady(): boolean {
    const isNamed = this.destination === "case" || this.name?.trim() !== "";
    return !this.progress && !this.failure && this.preview?.ready === true && isNamed;
  }

  /** A file takes the place of one with its name, as when it is mended and dropped again. */
  add(added: FileContent[]): void {
    const kept = this.files.map((file) => added.find(({ name }) => name === file.name) ?? file);
    this.#setFiles([...kept, ...added.filter((file) => !kept.includes(file))]);
  }

  remove(file: FileContent): void {
    // Sheets are known by their file's position, so what was said would land on the wrong ones.
    this.choices = NO_CHOICES;
    this.#setFiles(this.files.filter((other) => other !== file));
  }

  sendTo(destination: Destination, mode: ImportMode = "merge"): void {
    this.#isDestinationChosen = true;
    this.destination = destination;
    this.mode = mode;
    void this.read();
  }

  correct(sheetId: string, correction: SheetCorrection): void {
    const earlier = this.choices.sheets[sheetId];
    const columns = { ...(correction.table ? {} : earlier?.columns), ...correction.columns };
    const sheets = { ...this.choices.sheets, [sheetId]: { ...earlier, ...correction, columns } };
    this.choices = { ...this.choices, sheets };
    void this.read();
  }

  answer(questionId: string, answer: string): void {
    this.choices = { ...this.choices, answers: { ...this.choices.answers, [questionId]: answer } };
    void this.read();
  }

  async read(): Promise<void> {
    const turn = ++this.#turn;
    this.refusal = null;
    this.progress = { step: "Reading the files", done: 0 };
    const reply = await this.#request(turn);
    if (turn !== this.#turn) return;
    this.progress = null;
    this.failure = reply.ok ? null : reply.failure;
    if (!reply.ok) {
      if (reply.failure.code === "missing") this.#importId = null;
      return;
    }
    // A rate is given against one currency or unit, and is wrong against another.
    const before = this.preview;
    if (before && (before.currency !== reply.value.currency || before.unit !== reply.value.unit)) {
      this.preview = reply.value;
      if (this.#forgetRates()) return this.read();
    }
    if (this.#areFilesNew && !this.#isDestinationChosen && scenario.draft) {
      this.#areFilesNew = false;
      const was = this.destination;
      this.destination = likelyDestination(reply.value, scenario.draft, this.canQuote);
      if (this.destination !== was) return this.read();
    }
    this.preview = reply.value;
  }

  /** `false` if nothing was stored. */
  async commit(): Promise<boolean> {
    const { preview, destination } = this;
    if (!preview) return false;
    const name = destination === "case" ? undefined : this.name?.trim();
    this.progress = { step: "Storing", done: 1 };
    const reply = await host.call("import.commit", { importId: preview.importId, name });
    if (reply.ok) {
      await workspace.accept(reply.value);
      showImported(preview, destination);
    } else this.failure = reply.failure;
    this.progress = null;
    return reply.ok;
  }

  discard(): void {
    this.#turn++;
    this.#unsubscribe();
    void host.call("lane.cancel", { lane: this.#lane });
    this.#letGo();
  }

  get #target(): ImportTarget {
    const { openCase, destination: kind, mode } = this;
    if (!openCase || kind === "new") return { kind: "new" };
    const caseId = openCase.id;
    return kind === "case" ? { kind, caseId, mode } : { kind, caseId, parentId: null, mode };
  }

  async #request(turn: number): Promise<Reply<ImportPreview>> {
    const request = { lane: this.#lane, target: this.#target };
    if (this.#importId === null) {
      const started = await host.call("import.start", { ...request, files: this.files });
      if (!started.ok) return started;
      const { importId } = started.value;
      if (turn !== this.#turn) {
        void host.call("import.discard", { importId });
        return started;
      }
      this.#importId = importId;
      if (this.choices === NO_CHOICES) return started;
    }
    const { choices } = this;
    return host.call("import.revise", { ...request, importId: this.#importId, choices });
  }

  #setFiles(files: FileContent[]): void {
    this.files = files;
    this.#areFilesNew = true;
    this.#letGo();
    void this.read();
  }

  #letGo(): void {
    if (this.#importId !== null) void host.call("import.discard", { importId: this.#importId });
    this.#importId = null;
  }

  /** Whether there were any. */
  #forgetRates(): boolean {
    const all = Object.entries(this.choices.answers);
    const kept = all.filter(([id]) => !/^(currency|unit):/.test(id));
    if (kept.length < all.length)
      this.choices = { ...this.choices, answers: Object.fromEntries(kept) };
    return kept.length < all.length;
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

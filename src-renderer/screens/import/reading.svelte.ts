import type { Failure, FileContent, Reply } from "#shared/api/api.ts";
import type {
  ImportChoices,
  ImportPreview,
  ImportProgress,
  ImportTarget,
  SheetCorrection,
} from "#shared/import/preview.ts";
import { host } from "#renderer/transport.ts";

const NO_CHOICES: ImportChoices = { sheets: {}, answers: {} };

/** Files, and how they are understood. Each thing that the user says reads them anew. It stores nothing. */
export class Reading {
  files = $state.raw<FileContent[]>([]);
  preview = $state.raw<ImportPreview | null>(null);
  failure = $state.raw<Failure | null>(null);
  /** Why the last drop added nothing. It does not stop the reading. */
  refusal = $state<string | null>(null);
  /** `null` while nothing is going on. */
  progress = $state.raw<ImportProgress | null>(null);

  readonly #lane = `import-${crypto.randomUUID()}`;
  readonly #target: () => ImportTarget;
  readonly #retarget: (preview: ImportPreview) => boolean;
  readonly #unsubscribe: () => void;
  #choices = NO_CHOICES;
  #importId: string | null = null;
  #turn = 0;

  /** `retarget` sees each preview first, and says whether it has changed the target because of it. */
  constructor(
    target: () => ImportTarget,
    retarget: (preview: ImportPreview) => boolean = () => false,
  ) {
    this.#target = target;
    this.#retarget = retarget;
    this.#unsubscribe = host.subscribe((event) => {
      if (event.type === "importProgress" && event.lane === this.#lane && this.progress)
        this.progress = event.progress;
    });
  }

  get isReady(): boolean {
    return !this.progress && !this.failure && this.preview?.ready === true;
  }

  /** A file takes the place of one with its name, as when it is mended and dropped again. */
  add(added: FileContent[]): void {
    const kept = this.files.map((file) => added.find(({ name }) => name === file.name) ?? file);
    this.#setFiles([...kept, ...added.filter((file) => !kept.includes(file))]);
  }

  remove(file: FileContent): void {
    // Sheets are known by their file's position, so what was said would land on the wrong ones.
    this.#choices = NO_CHOICES;
    this.#setFiles(this.files.filter((other) => other !== file));
  }

  correct(sheetId: string, correction: SheetCorrection): void {
    const { sheets, answers } = this.#choices;
    const earlier = sheets[sheetId];
    const columns = { ...(correction.table ? {} : earlier?.columns), ...correction.columns };
    this.#choices = {
      sheets: { ...sheets, [sheetId]: { ...earlier, ...correction, columns } },
      answers,
    };
    void this.read();
  }

  answer(questionId: string, answer: string): void {
    this.answerAll([questionId], answer);
  }

  answerAll(questionIds: string[], answer: string): void {
    const given = Object.fromEntries(questionIds.map((id) => [id, answer]));
    const { sheets, answers } = this.#choices;
    this.#choices = { sheets, answers: { ...answers, ...given } };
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
    if (this.#retarget(reply.value)) return this.read();
    this.preview = reply.value;
  }

  /** Ends it for good. */
  discard(): void {
    this.#turn++;
    this.#unsubscribe();
    void host.call("lane.cancel", { lane: this.#lane });
    this.#letGo();
  }

  async #request(turn: number): Promise<Reply<ImportPreview>> {
    const request = { lane: this.#lane, target: this.#target() };
    if (this.#importId === null) {
      const started = await host.call("import.start", { ...request, files: this.files });
      if (!started.ok) return started;
      const { importId } = started.value;
      if (turn !== this.#turn) {
        void host.call("import.discard", { importId });
        return started;
      }
      this.#importId = importId;
      if (this.#choices === NO_CHOICES) return started;
    }
    return host.call("import.revise", {
      ...request,
      importId: this.#importId,
      choices: this.#choices,
    });
  }

  #setFiles(files: FileContent[]): void {
    this.files = files;
    this.#letGo();
    void this.read();
  }

  #letGo(): void {
    if (this.#importId !== null) void host.call("import.discard", { importId: this.#importId });
    this.#importId = null;
  }

  /** Whether there were any. */
  #forgetRates(): boolean {
    const { sheets, answers } = this.#choices;
    const kept = Object.entries(answers).filter(([id]) => !/^(currency|unit):/.test(id));
    if (kept.length === Object.keys(answers).length) return false;
    this.#choices = { sheets, answers: Object.fromEntries(kept) };
    return true;
  }
}

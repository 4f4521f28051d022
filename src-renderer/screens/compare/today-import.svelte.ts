import type { Failure, FileContent } from "../../../src-shared/api/api.ts";
import type { ImportChoices, ImportPreview } from "../../../src-shared/import/preview.ts";
import type { SheetCorrection } from "../../../src-shared/import/preview.ts";
import { host } from "../../transport.ts";

const NO_CHOICES: ImportChoices = { sheets: {}, answers: {} };
const lane = "import-today";

/** Reads a list of purchases, from files or pasted text. It stores nothing. */
export class TodayImport {
  preview = $state.raw<ImportPreview | null>(null);
  failure = $state.raw<Failure | null>(null);
  isReading = $state(false);

  readonly #caseId: string;
  #choices = NO_CHOICES;
  #turn = 0;

  constructor(caseId: string) {
    this.#caseId = caseId;
  }

  get isReady(): boolean {
    return !this.isReading && !this.failure && this.preview?.ready === true;
  }

  start(files: FileContent[]): void {
    this.discard();
    void this.#read(files);
  }

  correct(sheetId: string, correction: SheetCorrection): void {
    const { sheets, answers } = this.#choices;
    const columns = { ...sheets[sheetId]?.columns, ...correction.columns };
    const own = { ...sheets[sheetId], ...correction, columns };
    this.#choices = { sheets: { ...sheets, [sheetId]: own }, answers };
    void this.#read();
  }

  answer(questionId: string, answer: string): void {
    const { sheets, answers } = this.#choices;
    this.#choices = { sheets, answers: { ...answers, [questionId]: answer } };
    void this.#read();
  }

  discard(): void {
    this.#turn++;
    if (this.preview) void host.call("import.discard", { importId: this.preview.importId });
    [this.preview, this.failure, this.isReading] = [null, null, false];
    this.#choices = NO_CHOICES;
  }

  async #read(files: FileContent[] = []): Promise<void> {
    const turn = ++this.#turn;
    const request = { lane, target: { kind: "purchases", caseId: this.#caseId } } as const;
    const importId = this.preview?.importId;
    this.isReading = true;
    const reply = await (importId
      ? host.call("import.revise", { ...request, importId, choices: this.#choices })
      : host.call("import.start", { ...request, files }));
    if (turn === this.#turn) {
      this.isReading = false;
      this.failure = reply.ok ? null : reply.failure;
      if (reply.ok) this.preview = reply.value;
    } else if (reply.ok && !importId)
      void host.call("import.discard", { importId: reply.value.importId });
  }
}

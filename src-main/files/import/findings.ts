import type { Place, Question, Remark } from "#shared/import/preview.ts";
import { kindOfQuestion, type QuestionId } from "#shared/import/question-kinds.ts";

export const MOST_SHOWN = 200;

export interface Asking {
  id: QuestionId;
  place: Place | null;
  message: string;
  input?: Question["input"];
  /** Each value with its label. */
  options?: [string, string][];
  /** What holds until the user says otherwise. Without it, the question blocks the import. */
  assume?: string;
  /** What a script gets, with a warning, where the app waits for an answer. */
  unattended?: string;
  /** Which texts are answers, where not every one is. */
  accepts?: (text: string) => boolean;
}

/** All that an import has to tell or to ask. */
export class Findings {
  readonly faults: Remark[] = [];
  readonly notes: Remark[] = [];
  readonly #questions = new Map<string, Question>();
  readonly #answers: Map<string, string>;
  faultCount = 0;

  /** Whether somebody is there to answer. */
  readonly isAttended: boolean;

  constructor(answers: Record<string, string>, isAttended = false) {
    this.isAttended = isAttended;
    this.#answers = new Map(Object.entries(answers));
  }

  get questions(): Question[] {
    return [...this.#questions.values()];
  }

  get isBlocked(): boolean {
    return this.faultCount > 0 || this.questions.some(({ answer }) => answer === null);
  }

  fault(place: Place | null, message: string): void {
    if (this.faultCount++ < MOST_SHOWN) this.faults.push({ place, message });
  }

  note(place: Place | null, message: string): void {
    if (this.notes.length < MOST_SHOWN) this.notes.push({ place, message });
    else
      this.notes[MOST_SHOWN] = { place: null, message: "There are more notes than can be shown." };
  }

  /** An answer to "gap" serves every question whose id starts with "gap:". */
  given(id: QuestionId): string | undefined {
    return (this.#answers.get(id) ?? this.#answers.get(kindOfQuestion(id)))?.trim();
  }

  /** The answer, the assumption, or `null`. An id is asked once. */
  ask({
    id,
    place,
    message,
    input = "choice",
    options = [],
    accepts,
    ...defaults
  }: Asking): string | null {
    const assume = defaults.assume ?? (this.isAttended ? undefined : defaults.unattended);
    const asked = this.#questions.get(id);
    if (asked) return asked.answer;
    const given = this.given(id) ?? "";
    const fits = {
      choice: options.some(([value]) => value === given),
      number: Number(given) > 0 && Number.isFinite(Number(given)),
      text: given !== "" && (accepts?.(given) ?? true),
    }[input];
    const answer = fits ? given : (assume ?? null);
    const assumed = !fits && answer !== null;
    if (answer === null && this.#questions.size >= MOST_SHOWN) {
      this.fault(place, message);
      return null;
    }
    const choices = options.map(([value, label]) => ({ value, label }));
    this.#questions.set(id, { id, place, message, input, options: choices, answer, assumed });
    return answer;
  }
}

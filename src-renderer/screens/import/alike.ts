import { groupBy } from "#shared/collections.ts";
import type { Question } from "#shared/import/preview.ts";
import { kindOfQuestion } from "#shared/import/question-kinds.ts";

/** Open questions that one answer can serve. */
export interface Alike {
  ids: string[];
  options: Question["options"];
}

/** For choices whose labels are each question's own figures. */
const GENERAL_LABELS: Record<string, string> = {
  earlier: "The earlier one",
  later: "The later one",
};

/** By the id of the first of each kind, with the choices that all of that kind have. */
export function alikeQuestions(questions: Question[]): Map<string, Alike> {
  const open = questions.filter(({ answer, input }) => answer === null && input === "choice");
  const alike = new Map<string, Alike>();
  for (const [first, ...others] of groupBy(open, ({ id }) => kindOfQuestion(id)).values()) {
    if (!first || others.length === 0) continue;
    const options = first.options.flatMap(({ value, label }) => {
      const labels = others.map(
        ({ options: own }) => own.find((option) => option.value === value)?.label,
      );
      const shared = labels.every((other) => other === label) ? label : GENERAL_LABELS[value];
      return shared && !labels.includes(undefined) ? { value, label: shared } : [];
    });
    if (options.length > 0)
      alike.set(first.id, { ids: [first, ...others].map(({ id }) => id), options });
  }
  return alike;
}

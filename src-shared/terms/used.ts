import { TERM_IDS, TERMS, type TermId, type TermTables } from "./list.ts";

const used = new WeakMap<TermTables, readonly TermId[]>();

/** The terms that a checked case uses, in the list's order. */
export function termsUsed(data: TermTables): readonly TermId[] {
  let ids = used.get(data);
  if (!ids) used.set(data, (ids = TERM_IDS.filter((id) => TERMS[id].isUsed(data))));
  return ids;
}

export function uses(data: TermTables, id: TermId): boolean {
  return termsUsed(data).includes(id);
}

/** A method's answers for the terms that a case uses. */
export function answersFor<Answer>(data: TermTables, answers: Record<TermId, Answer>): Answer[] {
  return termsUsed(data).map((id) => answers[id]);
}

/** The terms that a case uses, and to which a method gives one of the `wanted` answers. */
export function termsAnswering<Answer>(
  data: TermTables,
  answers: Record<TermId, Answer>,
  ...wanted: NoInfer<Answer>[]
): TermId[] {
  return termsUsed(data).filter((id) => wanted.includes(answers[id]));
}

/** The case with some terms taken out. It is the same object if it uses none of them. */
export function withoutTerms<Data extends TermTables>(data: Data, ids: readonly TermId[]): Data {
  return ids.reduce(
    (rest, id) => (TERMS[id].isUsed(rest) ? { ...rest, ...TERMS[id].without(rest) } : rest),
    data,
  );
}

/** Whether the best cost without these terms is sure to be a bound on the best cost with them. */
export function onlyLoosens(ids: readonly TermId[]): boolean {
  return ids.every((id) => TERMS[id].removal === "looser");
}

export function wordsFor(ids: readonly TermId[]): string[] {
  return ids.map((id) => TERMS[id].words);
}

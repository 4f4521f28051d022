import { didYouMean } from "../case/problems.ts";

/** What a question's id starts with. Scripts answer by these, so none may ever go. */
export const QUESTION_KINDS = [
  ...(["table", "column", "header", "same-header", "unused", "word", "match"] as const),
  ...(["supplier", "plant", "product", "recipe", "ingredient", "blank-plant"] as const),
  ...(["decimal", "percent", "scale", "lot", "parts", "sign", "zero", "charge"] as const),
  ...(["currency", "case-currency", "keep-currency", "unit", "case-unit", "own-units"] as const),
  ...([
    "period",
    "periods",
    "by-period",
    "year",
    "date-order",
    "rate-order",
    "expired",
    "all-plants",
    "demand",
  ] as const),
  ...(["basis", "kind", "flat", "gap", "start", "shared-bound", "first-tier"] as const),
  ...([
    "last-tier",
    "repeat",
    "schedule",
    "order-price",
    "unoffered",
    "growth",
    "growth-price",
  ] as const),
];
export type QuestionKind = (typeof QUESTION_KINDS)[number];
export type QuestionId = QuestionKind | `${QuestionKind}:${string}`;

export function kindOfQuestion(id: string): string {
  return id.replace(/:.*/s, "");
}

/** Why no question could ever have this id, if that is so. */
export function faultOfQuestionId(id: string): string | undefined {
  const kind = kindOfQuestion(id);
  return QUESTION_KINDS.some((known) => known === kind)
    ? undefined
    : `There is no question "${kind}".${didYouMean(kind, QUESTION_KINDS)}`;
}

import { anyOf, exactly } from "./patterns.ts";

const MONTHS = [
  `jan(?:uary?|v|vier|uari)? janner ene(?:ro)? gen(?:naio)?`,
  `feb(?:ruary?|ruari|rero|braio)? fevr?(?:ier)?`,
  `mar(?:ch|z|s|zo)? maerz mrz mrt maart`,
  `apr(?:ile?)? a[vb]r(?:il)?`,
  `mayo? mai mei mag(?:gio)?`,
  `jun(?:e|i|io)? juin giu(?:gno)?`,
  `jul(?:y|i|io)? juil(?:let)? lug(?:lio)?`,
  `aug(?:ust|ustus)? aout ago(?:sto)?`,
  `sept?(?:ember|embre|iembre)? set(?:tembre)?`,
  `o[ck]t(?:ober|obre|ubre)? ott(?:obre)?`,
  `nov(?:ember|embre|iembre)?`,
  `de[cz](?:ember|embre)? dic(?:iembre|embre)?`,
];
const MONTH = anyOf(MONTHS.join(" "));
const MONTH_PATTERNS = MONTHS.map(exactly);

/** From 1 for January, or 0 for a word that is no month. */
export function monthOf(word: string): number {
  return MONTH_PATTERNS.findIndex((pattern) => pattern.test(word)) + 1;
}

const NUMBERED = anyOf(`[qhmw] week wk kw month quarter period`);

/** A month, a quarter, a week or a date. */
export const PERIOD = exactly(
  `(?:\\d+_)?(?:${MONTH}|${NUMBERED}_\\d+)(?:_\\d+)? \\d{4}_\\d\\d?(?:_\\d\\d)? (?:\\d\\d?_){1,2}20[2-4]\\d \\d\\d?_\\d\\d?_[2-4]\\d`,
);

export const IN_A_YEAR = { month: 12, week: 52 };
export type ShortPeriod = keyof typeof IN_A_YEAR;

export function shortPeriodIn(text: string): ShortPeriod | undefined {
  if (
    /\bmonthly|\bmonatlich|\bmensuel|(?:\b(?:per|pro|par) |\/ ?)(?:month|mo|monat|mois)\b/i.test(
      text,
    )
  )
    return "month";
  return /\bweekly|(?:\b(?:per|pro|par) |\/ ?)(?:week|wk|woche|semaine)\b/i.test(text)
    ? "week"
    : undefined;
}

export function isYear(label: string): boolean {
  return /^(?:fy ?)?20\d\d$/i.test(label);
}

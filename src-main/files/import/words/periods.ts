import { exactly } from "./patterns.ts";

export const PERIOD = exactly(
  `(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?|mai|okt|dez|
  [qhmw]_\\d+|(?:week|wk|kw|month|quarter|period)_\\d+)(?:_\\d+)? \\d{4}_(?:q_)?\\d\\d?(?:_\\d\\d)?`.replace(
    "|\n  ",
    "|",
  ),
);

export function isYear(label: string): boolean {
  return /^(?:fy ?)?20\d\d$/i.test(label);
}

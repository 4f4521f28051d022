import { textOf, type RawCell } from "../grids/grid.ts";
import { wordsOf } from "./patterns.ts";
import { monthOf } from "./periods.ts";

const TIME = /[ T]\d\d?:\d\d.*$/;

function isoOf(year: string, month: number, day: number): string[] {
  const two = (part: number): string => String(part).padStart(2, "0");
  const isDate =
    /^(?:\d\d|19\d\d|[2-9]\d{3})$/.test(year) && month >= 1 && month <= 12 && day >= 1 && day <= 31;
  return isDate ? [`${year.padStart(4, "20")}-${two(month)}-${two(day)}`] : [];
}

/** In a column that is known to hold dates, a spreadsheet's count of days is one too. */
export function datesMeant(cell: RawCell): string[] {
  const days = Number(textOf(cell));
  const isSerial = days >= 30_000 && days <= 2_958_465;
  return isSerial ? [new Date(Date.UTC(1899, 11, 30 + days)).toJSON().slice(0, 10)] : datesIn(cell);
}

/** Every date that a cell may mean, as 2027-01-31. There are two where day and month could be swapped. */
export function datesIn(cell: RawCell): string[] {
  const text = textOf(cell).replace(TIME, "");
  if (text.length < 6 || text.length > 24 || /[%\p{Sc}]/u.test(text)) return [];
  const packed = /^((?:19|20|99)\d\d)(\d\d)(\d\d)$/.exec(text)?.slice(1);
  const [first = "", second = "", third = "", ...more] = packed ?? wordsOf(text).split(" ");
  if (more.length > 0 || !/^\d+$/.test(third)) return [];
  const [one, two] = [Number(first), Number(second)];
  if (first.length === 4 && one) return isoOf(first, two, Number(third));
  if (!one) return isoOf(third, monthOf(first), two);
  if (!two) return isoOf(third, monthOf(second), one);
  const dayFirst = isoOf(third, two, one);
  return text.includes(".") || one === two ? dayFirst : [...dayFirst, ...isoOf(third, one, two)];
}

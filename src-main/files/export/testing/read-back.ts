import { read, utils, type CellObject } from "@e965/xlsx";
import type { FileContent } from "#shared/api/api.ts";
import { required } from "#shared/collections.ts";

/** A workbook as a library other than its writer reads it. */
export function readBack({ bytes }: FileContent) {
  const book = read(bytes, { cellNF: true });
  const sheet = (name: string) => required(book.Sheets[name]);
  const grid = (name: string, raw: boolean) =>
    utils.sheet_to_json<unknown[]>(sheet(name), { header: 1, raw, defval: null });
  return {
    names: book.SheetNames,
    cell: (name: string, address: string): CellObject => sheet(name)[address],
    values: (name: string) => grid(name, true),
    records: (name: string) => utils.sheet_to_json<Record<string, unknown>>(sheet(name)),
    /** Each row as Excel shows it, its cells joined by " | ". */
    lines: (name: string) => grid(name, false).map((row) => row.filter(Boolean).join(" | ")),
    /** The figures in the first row with this label. */
    row: (name: string, label: string) =>
      grid(name, true)
        .find(([first]) => first === label)
        ?.filter((value, at) => at > 0 && value !== null),
    formulas: () =>
      Object.values(book.Sheets)
        .flatMap((cells) => Object.values(cells))
        .filter((cell) => cell?.f !== undefined),
  };
}

export const AWKWARD_NAMES = [
  "=SUM(A1:A9)",
  "+44 Ltd",
  "-minus",
  "@home",
  "00123",
  "1e5",
  "TRUE",
  "<b>Bold</b> &amp; co",
  `O'Brien "and" sons; DROP TABLE offers`,
  "🧪 Lab",
  "شركة النور",
  "two\nlines",
  "a\rb",
  "constructor",
  "__proto__",
  "_x0041_",
  "lost \ufffd",
  "$& $1",
];

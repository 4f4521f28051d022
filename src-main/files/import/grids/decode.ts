import { analyse } from "chardet";
import { FileFault } from "./grid.ts";

export const SAMPLE_LENGTH = 64_000;
const ALPHABETS = ["windows-1252", "macintosh", "windows-1250", "windows-1251"];
const EAST_ASIAN = ["Shift_JIS", "GB18030", "Big5", "EUC-JP", "EUC-KR"];

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || (second === 0 && first !== 0)) return "utf-16le";
  return undefined;
}

/** An accent and the letter after it can pass for one ideograph, but that then sits inside a word. */
function readsAsEastAsian(sample: Uint8Array, encoding: string): boolean {
  const text = new TextDecoder(encoding).decode(sample, { stream: true });
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const inWords = count(/[a-z]\P{ASCII}|\P{ASCII}[a-z]|[A-Z]\P{ASCII}(?!\P{ASCII})/gu);
  const inRuns = count(/[\p{sc=Han}\p{sc=Hangul}ぁ-ー](?=\P{ASCII})/gu);
  return !/[\ufffd\p{Co}]/u.test(text) && inRuns > inWords;
}

function readsAsCyrillic(sample: Uint8Array): boolean {
  const words = new TextDecoder("windows-1251").decode(sample).match(/\P{ASCII}{3,}/gu) ?? [];
  return words.length > 0 && words.every((word) => /^[А-ЯЁ]?[а-яё]+$/.test(word));
}

/** The library judges by how common the characters are. Figures and English headers only blur that. */
function otherScriptOf(sample: Uint8Array): string | undefined {
  const possible = EAST_ASIAN.filter((encoding) => readsAsEastAsian(sample, encoding));
  if (readsAsCyrillic(sample)) possible.unshift("windows-1251");
  if (possible.length < 2) return possible[0];
  const cells = Buffer.from(sample)
    .toString("latin1")
    .split(/[\t\r\n,;"]/);
  const words = `${cells.filter((cell) => /[\x80-\xff]/.test(cell)).join(" ")} `;
  const matches = analyse(Buffer.from(words.repeat(Math.ceil(2000 / words.length)), "latin1"));
  // The library gives 10 to whatever is merely possible.
  const confidenceIn = (encoding: string): number =>
    Math.max(10, matches.find(({ name }) => name === encoding)?.confidence ?? 0);
  return possible.toSorted((a, b) => confidenceIn(b) - confidenceIn(a))[0];
}

/** Text that is not Unicode does not say what it is: the page that gives the likeliest words wins. */
function decodeLegacy(bytes: Uint8Array): { text: string; guessed: string } {
  const oddness = (encoding: string): number => {
    const sample = new TextDecoder(encoding).decode(bytes.subarray(0, SAMPLE_LENGTH));
    const odd =
      /\p{L}[^\p{L}\p{ASCII}\s’–—€£²³®™°´]\p{L}|\p{Ll}(?!\p{ASCII})\p{Lu}|[\x80-\x9f]|[À-ÿ]{4}|[a-z][а-я]|[а-я][a-z]/gu;
    return sample.match(odd)?.length ?? 0;
  };
  const guessed =
    otherScriptOf(bytes.subarray(0, SAMPLE_LENGTH)) ??
    ALPHABETS.map((encoding) => ({ encoding, odd: oddness(encoding) })).reduce((best, next) =>
      next.odd < best.odd ? next : best,
    ).encoding;
  return { text: new TextDecoder(guessed).decode(bytes), guessed };
}

export function decode(bytes: Uint8Array): { text: string; guessed?: string } {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    const text = new TextDecoder().decode(bytes);
    const sample = text.slice(0, SAMPLE_LENGTH);
    const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
    if (count(/[À-ÿ€£]/g) <= count(/\ufffd/g) && !(bytes[0] === 0xef && bytes[1] === 0xbb))
      return decodeLegacy(bytes);
    const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
    throw new FileFault(`Line ${line} is not UTF-8, as the rest is. Type its accents again.`);
  }
}

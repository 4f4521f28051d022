/** Lower case, without accents or punctuation: the form in which words are looked up. */
export function wordsOf(text: string): string {
  return text
    .slice(0, 300)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{L})(\d)/gu, "$1 $2")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replaceAll("ß", "ss")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** Patterns are parted by white space, and an underscore stands for the space in a phrase. */
export function anyOf(list: string): string {
  return `(?:${list.trim().split(/\s+/).join("|").replaceAll("_", " ")})`;
}
export const containing = (list: string): RegExp => new RegExp(`(?:^| )${anyOf(list)}s?(?= |$)`);
export const exactly = (list: string): RegExp => new RegExp(`^${anyOf(list)}s?$`);

export function without(words: string, pattern: RegExp): string {
  return words.replace(new RegExp(pattern, "g"), "").trim();
}

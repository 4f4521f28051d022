/** The first `most` lines, and then one that counts the rest. */
export function firstLines(lines: string[], most: number): string[] {
  const more = lines.length - most;
  return more > 0 ? [...lines.slice(0, most), `…and ${more} more.`] : lines;
}

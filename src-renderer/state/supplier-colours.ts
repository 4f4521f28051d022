/**
 * Hues from the Okabe-Ito and Tol sets, which stay apart for colour-blind readers, as
 * [on light, on dark]. Past them the colours repeat, so a name always stands beside its colour.
 */
const PALETTE = [
  ["#0072b2", "#4c9fe0"],
  ["#e69f00", "#f0b232"],
  ["#009e73", "#2fbf95"],
  ["#cc79a7", "#e096bf"],
  ["#56b4e9", "#9bd7f7"],
  ["#d55e00", "#f07c33"],
  ["#4b3a9e", "#9486e8"],
  ["#999933", "#c9c95c"],
  ["#882255", "#c9548c"],
  ["#6b7785", "#aab4c0"],
  ["#117733", "#7fd67f"],
  ["#8c5a2b", "#c49a6c"],
] as const;

/** A six-digit hex colour for the supplier at this position in its case. */
export function colourAt(position: number, dark: boolean): string {
  return (PALETTE[position % PALETTE.length] ?? PALETTE[9])[dark ? 1 : 0];
}

export function withAlpha(hex: string, alpha: number): string {
  return `${hex}${Math.round(alpha * 255)
    .toString(16)
    .padStart(2, "0")}`;
}

/** Black or white, whichever is easier to read on this colour. */
export function inkOn(hex: string): string {
  const light = (at: number): number => (parseInt(hex.slice(at, at + 2), 16) / 255) ** 2.2;
  const luminance = 0.2126 * light(1) + 0.7152 * light(3) + 0.0722 * light(5);
  return luminance > 0.19 ? "#000000" : "#ffffff";
}

import type { Range } from "#shared/certainty/types.ts";

export const WHISKER_HELP = "Whiskers: range at almost the same cost.";

/** A range narrower than this, in pixels, is left out. */
const NARROWEST = 1.5;

/** Draws a range as a line with two caps. An end that is not proved is dotted, and has no cap. */
export function drawWhisker(
  ctx: CanvasRenderingContext2D,
  { low, high }: Range,
  { xOf, y, cap }: { xOf(share: number): number; y: number; cap: number },
): void {
  if (xOf(high.bound) - xOf(low.bound) < NARROWEST) return;
  const line = (x0: number, y0: number, x1: number, y1: number, dash: number[] = []): void => {
    ctx.setLineDash(dash);
    ctx.beginPath();
    ctx.moveTo(x0, y0);
    ctx.lineTo(x1, y1);
    ctx.stroke();
  };
  line(xOf(low.found), y, xOf(high.found), y);
  for (const { bound, found, proved } of [low, high]) {
    const x = xOf(bound);
    if (proved) line(x, y - cap, x, y + cap);
    else line(xOf(found), y, x, y, [2, 2]);
  }
}

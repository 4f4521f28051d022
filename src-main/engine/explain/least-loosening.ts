import { tidy } from "#shared/collections.ts";
import type { Requirement } from "./requirement.ts";

const MOST_DOUBLINGS = 80;

/** A hundredth of a unit, made finer or coarser so that a figure has four to seven digits. */
function stepFor(size: number): number {
  const magnitude = Math.floor(Math.log10(size));
  return 10 ** Math.max(magnitude - 6, Math.min(-2, magnitude - 3));
}

/** The value nearest to the requirement's own at which `works`, or `null` if none does. */
export function leastLoosening(
  { value, loosest, step: ownStep }: Requirement,
  works: (value: number) => boolean,
): number | null {
  if (!works(loosest)) return null;
  let far = loosest;
  if (far === Infinity) {
    far = Math.max(value * 2, ownStep ?? 1e-3);
    for (let doublings = 0; !works(far); doublings++, far *= 2)
      if (doublings === MOST_DOUBLINGS) return null;
  }
  const rising = far > value;
  const step = ownStep ?? stepFor(Math.max(value, far / 2));
  const at = (steps: number): number => tidy(steps * step);
  let failing = rising ? Math.floor(tidy(value / step)) : Math.ceil(tidy(value / step));
  let working = rising ? Math.ceil(far / step) : 0;
  while (Math.abs(working - failing) > 1) {
    const middle = Math.floor((working + failing) / 2);
    if (works(at(middle))) working = middle;
    else failing = middle;
  }
  return at(working);
}

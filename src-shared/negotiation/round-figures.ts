import { tidy } from "../collections.ts";

/** The greatest of 1, 5, 10, 50 and so on, fractions too, that is at most `size`. */
export function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size) + 1e-9);
  return tidy(size >= 5 * power ? 5 * power : power);
}

/** Solver noise just below a round figure counts as at it. */
export function roundedDown(value: number, step: number): number {
  return tidy(Math.floor((value * (1 + 1e-9)) / step) * step);
}

export function roundedTo(value: number, step: number): number {
  return tidy(Math.round(value / step) * step);
}

/** Round steps for a figure of this size, the coarsest first. */
export function stepsFor(size: number): number[] {
  return size > 0 ? [10, 20, 100, 200, 1000, 1e4, 1e5].map((part) => roundStep(size / part)) : [1];
}

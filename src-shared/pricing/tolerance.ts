const RELATIVE = 2e-7;

/** Whether `value` is above `limit` by more than solver noise on figures of the size `scale`. */
export function exceeds(value: number, limit: number, scale = 0): boolean {
  return value - limit > RELATIVE * Math.max(Math.abs(value), Math.abs(limit), scale);
}

export function differs(a: number, b: number, scale = 0): boolean {
  return exceeds(a, b, scale) || exceeds(b, a, scale);
}

/** Whether one cost is below another by more than the rounding of a long sum. */
export function isCheaper(cost: number, than: number): boolean {
  return than - cost > 1e-10 * Math.abs(than);
}

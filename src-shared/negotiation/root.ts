const MOST_TURNS = 16;

/**
 * Where a falling function passes 0, within `tolerance` of its value; `null` if not in the range.
 * Prices are mostly straight lines with a few jumps, so it tries the chord first, and halves in turn.
 */
export function rootOf(
  falling: (at: number) => number,
  [low, high]: readonly [number, number],
  tolerance: number,
): number | null {
  let [above, below] = [falling(low), falling(high)];
  if (!(above >= -tolerance && below <= tolerance)) return null;
  if (above <= tolerance) return low;
  for (let turn = 0; turn < MOST_TURNS && below < -tolerance; turn++) {
    const part = turn % 2 === 0 && above < Infinity ? above / (above - below) : 0.5;
    const at = low + part * (high - low);
    const value = falling(at);
    if (value > tolerance) [low, above] = [at, value];
    else [high, below] = [at, value];
  }
  return high;
}

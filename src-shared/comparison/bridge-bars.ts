export interface BridgeBars {
  /** One a step: the level that it starts from, which is 0 for a total, and the one that it ends at. */
  bars: [from: number, to: number][];
  /** The changes are small beside the totals, so a chart's axis starts here and not at 0. */
  min: number;
  max: number;
}

/** The geometry of a bridge chart, on screen and in a workbook. */
export function bridgeBars(steps: readonly { amount: number; isLevel: boolean }[]): BridgeBars {
  let level = 0;
  const bars = steps.map(({ amount, isLevel }): [number, number] => {
    const from = isLevel ? 0 : level;
    return [from, (level = from + amount)];
  });
  const levels = bars.map(([, to]) => to);
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const min = low < 0 ? low : Math.max(0, low - 0.6 * (high - low || high));
  return { bars, min, max: high + 0.16 * (high - min || 1) };
}

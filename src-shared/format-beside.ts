import type { Formatter } from "./format.ts";

/** Beside a total of this size, cents are noise. */
const LARGE_TOTAL = 100_000;

/** For sums of money that stand beside `total`: all whole if it is large, however small some are. */
export function formatBeside(total: number, format: Formatter): Formatter {
  return total >= LARGE_TOTAL ? { ...format, money: format.fixed(0).price } : format;
}

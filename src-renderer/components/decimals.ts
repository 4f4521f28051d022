import { greatest } from "#shared/collections.ts";
import type { Formatter } from "#shared/format.ts";

const MOST_DECIMALS = 6;

/** The decimals that give the largest figure `digits` digits, and round none to nothing. */
export function decimalsFor(values: readonly number[], digits: number): number {
  const sizes = values.filter((value) => value > 0);
  if (sizes.length === 0) return 0;
  const forLargest = digits - 1 - Math.floor(Math.log10(greatest(sizes, (size) => size)));
  const forSmallest = greatest(sizes, (size) => -Math.floor(Math.log10(size)));
  const decimals = Math.min(MOST_DECIMALS, Math.max(1, forLargest, forSmallest));
  const showsWhole = (size: number): boolean => Number.isInteger(Number(size.toFixed(decimals)));
  return sizes.every(showsWhole) ? 0 : decimals;
}

/** Shows any of these prices with the same decimals. Bids below 1 often differ only in the fourth. */
export function priceFormat(format: Formatter, prices: number[]): (value: number) => string {
  const ownDecimals = (price: number): number =>
    String(Number(price.toFixed(price < 0.01 ? MOST_DECIMALS : 4))).split(".")[1]?.length ?? 0;
  const small = prices.filter((price) => price < 1);
  return format.fixed(Math.max(2, decimalsFor(prices, 4), greatest(small, ownDecimals))).price;
}

/** Shows any of these quantities with the same decimals. */
export function quantityFormat(format: Formatter, values: number[]): (value: number) => string {
  return format.fixed(decimalsFor(values, 4)).quantity;
}

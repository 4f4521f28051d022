import { greatest } from "#shared/collections.ts";
import { discountOf } from "#shared/negotiation/sales.ts";
import type { RoomPoint } from "#shared/negotiation/types.ts";

const SAMPLES = 48;

/** Evenly spaced volumes above 0, over these and a little beyond. */
export function volumesOver(volumes: number[]): { low: number; high: number; at: number[] } {
  const [least, most] = [Math.min(...volumes), greatest(volumes, (volume) => volume) || 1];
  const spare = 0.08 * (most - least) || 0.2 * most;
  const [low, high] = [Math.max(0, least - spare), most + spare];
  const at = Array.from({ length: SAMPLES + 1 }, (_, n) => low + ((high - low) * n) / SAMPLES);
  // A discount on nothing has no size.
  return { low, high, at: at.map((volume) => volume || high / 1000) };
}

/** The least discount that is worth it. Between two solved plans, what they are worth is joined. */
export function leastDiscount(points: RoomPoint[], volume: number): number | undefined {
  const low = points.findLast((point) => point.volume <= volume);
  const high = points.find((point) => point.volume >= volume);
  if (!low || !high) return undefined;
  const part = low === high ? 0 : (volume - low.volume) / (high.volume - low.volume);
  return discountOf({ volume, net: low.worth + part * (high.worth - low.worth) });
}

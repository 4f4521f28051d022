import { required, sum } from "#shared/collections.ts";
import type { EarlierProof } from "../search/earlier-proof.ts";
import type { Decision } from "./branching.ts";
import type { Market } from "./market-types.ts";

/**
 * The parts of the search that are left: all of it, or with an earlier proof only the plans that
 * use a tier which has become better. No two parts overlap.
 */
export function rootsOf(market: Market, decisions: Decision[], proof?: EarlierProof): Uint8Array[] {
  const rest = new Uint8Array(market.optionCount).fill(1);
  if (!proof) return [rest];
  const roots: Uint8Array[] = [];
  for (const [position, { accounts, line, options }] of decisions.entries()) {
    const { seller, plant } = required(accounts[0]);
    if (line || seller.deal !== undefined) continue;
    const scope = position < market.sellers.length ? undefined : plant;
    const least = sum(accounts, (account) => account.least);
    const better = options.filter(
      ({ level }) =>
        level &&
        !level.isClosed &&
        proof.isBetter(seller.supplier, scope, {
          from: Math.max(level.from, least),
          rate: level.rate,
        }),
    );
    if (better.length === 0) continue;
    const root = rest.slice();
    for (const option of options) (better.includes(option) ? rest : root)[option.id] = 0;
    roots.push(root);
    if (better.length === options.length) break;
  }
  return roots;
}

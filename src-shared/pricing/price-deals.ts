import type { CaseIndex } from "../case/case-index.ts";
import type { Deal } from "../case/deals.ts";
import { tierReached } from "../case/schedules.ts";
import { sum } from "../collections.ts";
import type { Line } from "./lines.ts";
import type { DealStanding } from "./types.ts";

const quantityOf = (line: Line): number => line.purchase.quantity;
const volumeOf = (line: Line): number => line.purchase.volume;

/** Shares a sum among lines by the first measure that they have any of, and returns it. */
function share(money: number, ...ways: [Line[], (line: Line) => number][]): number {
  if (money === 0) return 0;
  for (const [lines, measure] of ways) {
    const total = sum(lines, measure);
    if (total <= 0) continue;
    for (const line of lines) line.purchase.rebates += (money * measure(line)) / total;
    break;
  }
  return money;
}

/** Reads a deal at its supplier's `own` lines, and adds what it pays to those that earn it. */
export function priceDeal(index: CaseIndex, deal: Deal, own: Line[], all: Line[]): DealStanding {
  const of = (goods: string | undefined, lines: Line[]): Line[] =>
    lines.filter(({ purchase }) => index.covers(goods, purchase.ingredient));
  const contract = own.filter(({ purchase }) => !purchase.spot);
  const [counted, paying] = [of(deal.counts, contract), of(deal.paysOn, contract)];
  let amount = sum(counted, deal.basis === "spend" ? volumeOf : quantityOf);
  if (deal.basis === "share" && amount > 0) amount /= sum(of(deal.counts, all), quantityOf);

  const tier = tierReached(deal.tiers, amount);
  const { rate = 0, perUnit = 0, amount: bonus = 0 } = deal.tiers[tier] ?? {};
  const earningVolume = (line: Line): number => line.discountedVolume;
  const earningQuantity = (line: Line): number => line.discountedQuantity;
  // Orders with a price paid come first, so they fill the part below `above`.
  const volume = Math.min(sum(paying, earningVolume), sum(paying, volumeOf) - deal.above);
  const rebate =
    share(rate * Math.max(0, volume), [paying, earningVolume]) +
    share(perUnit * sum(paying, earningQuantity), [paying, earningQuantity]) +
    share(bonus, [paying, earningVolume], [counted, volumeOf], [counted, quantityOf]);
  return { deal: deal.deal, basis: deal.basis, amount, tier, rebate };
}

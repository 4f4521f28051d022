import type { Deal, DealTier } from "#shared/case/deals.ts";
import { reaches } from "#shared/case/schedules.ts";
import { sum } from "#shared/collections.ts";
import { contractVolume } from "#shared/pricing/price-purchases.ts";
import { Expression } from "../program/expression.ts";
import { amountOf, type Account, type Accounts } from "./accounts.ts";
import { addLadderRebate, type RateStep } from "./ladder.ts";
import { addSplitRebate, suitsSplit } from "./split.ts";
import { addRungs, type Rung } from "./tiers.ts";
import { boughtAt, type Bought, type Draft, type Line } from "./types.ts";

/** A share of nothing is none, so a tier by share needs this part of what the supplier could sell. */
const SOMETHING = 1e-9;

/**
 * A deal's tiers are rungs on what it counts. Each pays its increase over the one below:
 *
 *     amount × reached + perUnit × quantity of paysOn + rate × (volume of paysOn − above)
 */
export function addDeal(
  draft: Draft,
  deal: Deal,
  accounts: Accounts,
  lines: Line[],
  maySplit: boolean,
): void {
  const { supplier, basis, tiers, above } = deal;
  const counted = accounts(supplier, undefined, deal.counts);
  const paying = accounts(supplier, undefined, deal.paysOn);
  // Orders with a price paid earn nothing, and fill the part below `above` first.
  const unearning = Math.max(0, above - paying.paid);
  const amountIn = (plan: Bought): number =>
    sum(counted.lines, (line) => {
      const quantity = boughtAt(plan, line, false);
      return basis === "spend" ? contractVolume(line.source, quantity) : quantity;
    });
  const rungs =
    basis === "share"
      ? addShareRungs(draft, deal, counted, lines)
      : addRungs(draft, supplier, tiers, counted[basis], amountIn);
  if (rungs.length === 0) return;

  rungs.forEach(({ amount, rate, reached }, at) => {
    const below = rungs[at - 1];
    const exempt = unearning * (rate - (below?.rate ?? 0));
    draft.addToInvoice(supplier, reached, exempt - (amount - (below?.amount ?? 0)));
  });
  if (maySplit && suitsSplit(paying) && rungs.some(({ rate, perUnit }) => rate + perUnit > 0))
    return addSplitRebate(
      draft,
      paying,
      rungs,
      paying === counted && basis !== "share" ? basis : undefined,
    );
  const steps = (part: "rate" | "perUnit"): RateStep[] =>
    rungs.map((rung) => ({ rate: rung[part], earned: rung.reached }));
  addLadderRebate(draft, paying, steps("rate"));
  addLadderRebate(draft, paying, steps("perUnit"), "quantity");
}

/**
 * With `rest` all else that is bought of the same goods, a tier that is reached asks for
 *
 *     (1 − from) × own ≥ from × rest
 *
 * and one that is not gives way by the most that this can fail by.
 */
function addShareRungs(
  draft: Draft,
  { supplier, counts, tiers }: Deal,
  { lines: ownLines, quantity: own }: Account,
  lines: Line[],
): Rung<DealTier>[] {
  const { index, program } = draft;
  const market = lines.filter((line) => index.covers(counts, line.ingredient));
  const others = market.filter((line) => line.spot || line.supplier !== supplier);
  const [rest, whole] = [amountOf(others, "quantity"), amountOf(market, "quantity")];
  const quantityIn = (plan: Bought, some: Line[]): number =>
    sum(some, (line) => boughtAt(plan, line, line.spot));
  const rungs: Rung<DealTier>[] = [];
  for (const tier of tiers) {
    const { from } = tier;
    if (own.most === 0 || !reaches(own.most, from * (own.most + rest.least))) break;
    const reached = draft.addSwitch("tier", {
      supplier,
      isOn(plan) {
        const sold = quantityIn(plan, ownLines);
        return sold > 0 && reaches(sold, from * quantityIn(plan, market));
      },
    });
    const mostShort = Math.min(
      from * rest.most - (1 - from) * own.least,
      from * whole.most - own.least,
    );
    if (mostShort > 0)
      program.atMost(
        "share_tier",
        new Expression()
          .add(rest.value, from)
          .add(own.value, from - 1)
          .add(reached, mostShort),
        mostShort,
      );
    const below = rungs.at(-1);
    if (below) program.atMost("tier_order", reached, below.reached);
    else if (own.least + rest.least === 0)
      program.atLeast("share_of_something", own.value.minus(reached, SOMETHING * own.most), 0);
    rungs.push({ ...tier, reached });
  }
  return rungs;
}

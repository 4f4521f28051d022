import type { CaseIndex } from "#shared/case/case-index.ts";
import { incrementalRebate, reaches, tierReached } from "#shared/case/schedules.ts";
import { sum } from "#shared/collections.ts";
import type { DealTerms } from "./deal-terms.ts";
import type { Account, Level, Seller } from "./market-types.ts";

type Step = Omit<Level, "id">;

/** Gives a seller and its accounts their levels, and numbers those and its lines' bands. */
export function addLadders(
  index: CaseIndex,
  seller: Seller,
  deal: DealTerms | undefined,
  nextId: () => number,
): void {
  const { supplier, accounts, opening } = seller;
  const weight = index.invoiceWeight(supplier);
  const levelsOf = (steps: Step[], own: Account[]): Level[] =>
    withinReach(steps, own).map((step) => ({
      id: nextId(),
      ...step,
      constant: step.constant * weight,
    }));
  const closed =
    opening === undefined ? [] : [{ id: nextId(), from: 0, rate: 0, constant: 0, isClosed: true }];
  seller.levels = [
    ...closed,
    ...levelsOf(deal?.steps.map(({ tier, ...step }) => step) ?? stepsOf(index, supplier), accounts),
  ];
  for (const account of accounts) {
    account.companyOption = nextId();
    account.levels = levelsOf(deal ? [] : stepsOf(index, supplier, account.plant), [account]);
    for (const { bands } of account.lines) for (const band of bands) band.id = nextId();
  }
}

/** A stepped tier gives its rate on all volume, and takes back what that is too much below its band. */
function stepsOf(index: CaseIndex, supplier: string, plant?: string): Step[] {
  const { kind, tiers = [] } = index.schedule(supplier, plant) ?? {};
  if (kind !== "incremental") return tiers.map((tier) => ({ ...tier, constant: 0 }));
  // Orders with a price paid fill the lowest bands, and earn nothing.
  const paid = sum(index.orderedSources, (source) =>
    source.supplier === supplier && (plant ?? source.plant) === source.plant
      ? source.paidVolume
      : 0,
  );
  return tiers.map(({ from, rate }) => ({
    from,
    rate,
    constant:
      rate * (from - paid) - incrementalRebate(tiers, from) + incrementalRebate(tiers, paid),
  }));
}

function withinReach(steps: Step[], accounts: Account[]): Step[] {
  const least = sum(accounts, (account) => account.least);
  const most = sum(accounts, (account) => account.most);
  const granted = tierReached(steps, least);
  let last: Step = { rate: 0, constant: 0, ...steps[granted], from: 0 };
  const kept = [last];
  for (const step of steps.slice(granted + 1)) {
    const isBetter =
      step.rate > last.rate || step.constant < last.constant - 1e-9 * Math.abs(last.constant);
    if (isBetter && reaches(most, step.from))
      kept.push((last = { ...step, from: Math.min(step.from, most) }));
  }
  return kept;
}

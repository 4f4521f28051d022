import type { Change } from "#shared/changes/change.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import type { Settled } from "#shared/leverage/types.ts";
import { after, commitmentLevers, costOn, daysLever } from "#shared/negotiation/levers.ts";
import { mainItems, priceLever, turned, type Lever } from "#shared/negotiation/levers.ts";
import { roundStep } from "#shared/negotiation/round-figures.ts";
import type { EqualOffers, ExchangeRate, LeverKind } from "#shared/negotiation/types.ts";
import { exchangeRateOf } from "#shared/case/currency.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { groupBy, required, tidy } from "#shared/collections.ts";
import { isCheaper } from "#shared/pricing/tolerance.ts";
import { NO_ANSWER, notApplicable } from "../not-applicable.ts";
import type { Subject } from "../trials.ts";
import { commitmentTo, termsWorth, tryTerms, type Tried } from "./packages.ts";

const [ONE_POINT, MORE_DAYS, PRICE_CUT, THRESHOLD_CUT] = [0.01, 30, 0.01, 0.05];

/** Every threshold of the supplier, lower, but for growth rebates, which would then pay more. */
function lowerThresholds({ data, supplier }: Subject, { terms }: Tried): Change[] {
  const agreed = turned(data, terms.changes);
  const index = indexOf(agreed);
  const factor = 1 - THRESHOLD_CUT;
  const own = agreed.deals.filter((row) => row.supplier === supplier && !row.above);
  const deals = [...groupBy(own, (row) => row.deal)].map(([deal, rows]): Change => {
    const { counts, basis, paysOn } = required(rows[0]);
    const tiers = rows.map(({ from, rate, perUnit, amount }) => {
      return { from: tidy(from * factor), rate, perUnit, amount };
    });
    return { kind: "setDeal", supplier, deal, counts, basis, paysOn, tiers };
  });
  const hasTiers = index.schedulesOf(supplier).some(({ tiers }) => tiers.some(({ from }) => from));
  return [...deals, ...(hasTiers ? [{ kind: "scaleThresholds" as const, supplier, factor }] : [])];
}

/** All but the threshold are priced on the position's own plan. A threshold only pays by re-planning. */
async function exchangeRates(subject: Subject, position: Tried): Promise<ExchangeRate[]> {
  const { supplier } = subject;
  const { plan, terms } = position;
  const data = turned(subject.data, terms.changes);
  const weight = indexOf(data).invoiceWeight(supplier);
  const onePoint = ONE_POINT * weight * businessOf(plan, supplier).discountedVolume;
  if (onePoint <= 0) return [];
  const valued = (worth: number): { worth: number; points: number } => ({
    worth,
    points: (ONE_POINT * worth) / onePoint,
  });
  const worthOf = (changes: Change[]): number => plan.cost - costOn(data, changes, plan);

  const items = mainItems(plan, supplier);
  const rate = exchangeRateOf(data, supplier);
  const amount = roundStep(onePoint / rate);
  const lower = lowerThresholds(subject, position);
  const eased = lower.length > 0 && (await tryTerms(subject, [...terms.changes, ...lower], plan));
  const days = worthOf(daysLever(data, supplier).changes(MORE_DAYS));
  // Lower prices must not cost the plan a tier by spend, so its thresholds are taken to give way.
  const prices =
    worthOf([...lower, ...priceLever(supplier, items).changes(PRICE_CUT)]) - worthOf(lower);
  const rates: (ExchangeRate | false | null)[] = [
    { lever: "rate", ...valued(onePoint) },
    isCheaper(plan.cost - days, plan.cost) && { lever: "days", days: MORE_DAYS, ...valued(days) },
    prices > 0 && { lever: "prices", cut: PRICE_CUT, items, ...valued(prices) },
    { lever: "bonus", amount, ...valued(amount * rate * weight) },
    eased && {
      lever: "threshold",
      cut: THRESHOLD_CUT,
      ...valued(Math.max(0, plan.cost - eased.plan.cost)),
    },
  ];
  return rates.filter((each) => !!each);
}

/** Other packages that save the buyer as much as a position does, each by another lever. */
export async function equalOffers(
  subject: Subject,
  changes: Change[],
): Promise<Settled<EqualOffers>> {
  const { data, supplier } = subject;
  const position = await tryTerms(subject, changes);
  if (!position) return NO_ANSWER;
  const { plan, terms } = position;
  if (terms.saving.value <= 0)
    return notApplicable("It saves you nothing, so there is nothing to trade.");
  if (businessOf(plan, supplier).discountedVolume <= 0)
    return notApplicable(`It buys nothing from ${supplier} that a discount would apply to.`);

  const at = (part: number): ReturnType<typeof commitmentLevers> =>
    commitmentLevers(data, supplier, plan, commitmentTo(subject, plan, part));
  const { rate, bonus } = at(1);
  const days = daysLever(data, supplier);
  const later = days.changes(MORE_DAYS);
  const daysPay = isCheaper(costOn(data, later, plan), costOn(data, [], plan));
  const levers: Record<LeverKind, Lever[]> = {
    rate,
    days: daysPay ? [...[...rate, ...bonus].map((each) => after(() => later, each)), days] : [],
    threshold: at(0.5).rate,
    bonus,
    prices: [priceLever(supplier, mainItems(plan, supplier))],
  };
  const [rates, ...found] = await Promise.all([
    exchangeRates(subject, position),
    ...(Object.keys(levers) as LeverKind[]).map(async (lever) => {
      const tried = await termsWorth(subject, levers[lever], plan, terms.saving.value);
      return tried && { lever, ...tried.terms };
    }),
  ]);
  // A position that is a commitment for a rate already has no other package by rate.
  const isRate = changes.every(
    (change) =>
      change.kind === "setSchedule" ||
      (change.kind === "setDeal" && change.tiers.every((tier) => tier.amount === undefined)),
  );
  const known = JSON.stringify(changes);
  const offers = found
    .filter((offer) => offer !== null)
    .filter((offer) => JSON.stringify(offer.changes) !== known)
    .filter((offer) => !(isRate && offer.lever === "rate"));
  return { state: "ready", position: terms, offers, rates };
}

import type { Change } from "#shared/changes/change.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import type { Settled } from "#shared/leverage/types.ts";
import { after, commitmentLevers, pointsLever, turned } from "#shared/negotiation/levers.ts";
import { profitGain } from "#shared/negotiation/sales.ts";
import type { Package } from "#shared/negotiation/types.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { NO_ANSWER, notApplicable } from "../not-applicable.ts";
import type { Subject } from "../trials.ts";
import { commitmentTo, termsWorth, tryTerms, type Tried } from "./packages.ts";
import { Stakes } from "./stakes.ts";

export interface ReplyQuestion {
  /** Their offer. What it concedes stays in the reply. */
  theirs: Change[];
  /** What the reply should save against no deal. */
  saving: number;
  margin?: number;
}

const MOST_EXTRA = 0.3;

/** Terms on top of their offer that save this much. Given a margin, those that leave them most. */
export async function replyTo(
  subject: Subject,
  { theirs, saving, margin }: ReplyQuestion,
): Promise<Settled<Package>> {
  const { data, supplier } = subject;
  const stakes = new Stakes(subject);
  const [offer, best] = await Promise.all([
    tryTerms(subject, theirs),
    margin === undefined ? null : stakes.probe(margin, "contract"),
  ]);
  if (!offer) return NO_ANSWER;

  const onTop = (plan: PricedPlan): Promise<Tried | null> | null => {
    if (businessOf(plan, supplier).discountedVolume <= 0) return null;
    const from = commitmentTo(subject, plan);
    const { rate, bonus } = commitmentLevers(turned(data, theirs), supplier, plan, from);
    const levers = [...rate, ...bonus].map((lever) => after(() => theirs, lever));
    return termsWorth(subject, levers, plan, saving);
  };
  const replies = await Promise.all([onTop(offer.plan), best && onTop(best.plan)]);
  const profitOf = ({ terms }: Tried): number =>
    margin === undefined ? 0 : profitGain(stakes.today, terms, margin);
  let [reply] = replies.filter((each) => each !== null).sort((a, b) => profitOf(b) - profitOf(a));

  // With no plan that buys from it, a large discount shows what it could win.
  if (!reply) {
    const points = after(() => theirs, pointsLever(supplier, MOST_EXTRA));
    const far = await tryTerms(subject, points.changes(MOST_EXTRA));
    reply = (far && (await termsWorth(subject, [points], far.plan, saving))) ?? undefined;
  }
  return reply
    ? { state: "ready", ...reply.terms }
    : notApplicable("No round terms were found that save this much.");
}

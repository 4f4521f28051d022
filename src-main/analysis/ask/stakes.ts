import { costOfGoods, profitGain, salesIn, type Sales } from "#shared/negotiation/sales.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import type { Plan, PricedPlan } from "#shared/pricing/types.ts";
import { hasPlan } from "#shared/result.ts";
import { bare } from "../compare.ts";
import type { Subject } from "../trials.ts";
import { atFlatPrice } from "./at-cost.ts";
import { weightOf } from "./packages.ts";

/** A plan on today's terms, and what it means to the supplier. */
export interface Outcome extends Sales {
  plan: PricedPlan;
}

/** The best plan at one flat price. A better one could gain `slack` more. */
export interface Probe extends Outcome {
  slack: number;
  proved: boolean;
}

/** What any plan is worth to the two sides together. */
export class Stakes {
  readonly subject: Subject;
  readonly today: Outcome;
  readonly weight: number;

  constructor(subject: Subject) {
    const { data, current, supplier } = subject;
    this.subject = subject;
    this.today = { plan: current, ...salesIn(data, current, supplier) };
    this.weight = weightOf(subject);
  }

  outcomeOf(given: Plan): Outcome | null {
    const { data, supplier } = this.subject;
    const { plan } = pricePlan(data, given);
    return plan && { plan, ...salesIn(data, plan, supplier) };
  }

  /** The invoice for this plan at which the buyer is as well off as today. */
  worthOf({ plan, net }: Outcome): number {
    return net + (this.today.plan.cost - plan.cost) / this.weight;
  }

  /** What the buyer would save with this plan if the supplier kept just today's profit. */
  gainOf(outcome: Outcome, margin: number): number {
    const atWorth = { volume: outcome.volume, net: this.worthOf(outcome) };
    return this.weight * profitGain(this.today, atWorth, margin);
  }

  /** The saving that is `part` of the saving and the added profit together. */
  savingFor(gain: number, part: number): number {
    return (gain * part) / (part + this.weight * (1 - part));
  }

  /** The best plan when the supplier's goods cost what they would cost it at this margin. */
  async probe(margin: number, sales: "all" | "contract"): Promise<Probe | null> {
    const { solve, data, current, supplier } = this.subject;
    const price = costOfGoods(this.today, margin);
    const standIn = price > 0 ? atFlatPrice(data, supplier, price, sales) : null;
    if (!standIn) return null;
    const result = await solve({ case: standIn, hints: [bare(current)], skipExplanation: true });
    if (!hasPlan(result)) return null;
    const outcome = this.outcomeOf(result);
    const proved = result.status === "optimal";
    return outcome && { ...outcome, slack: result.cost - result.bound, proved };
  }

  /** A mix of two plans, `part` of the way to the second. `null` where that breaks a rule or a lot. */
  between(one: Outcome, other: Outcome, part: number): Outcome | null {
    const [from, to] = [bare(one.plan), bare(other.plan)];
    const mixed = <Row extends { quantity: number }>(first: Row[], second: Row[]): Row[] => [
      ...first.map((row) => ({ ...row, quantity: row.quantity * (1 - part) })),
      ...second.map((row) => ({ ...row, quantity: row.quantity * part })),
    ];
    return this.outcomeOf({
      production: merged(mixed(from.production, to.production)),
      purchases: mixed(from.purchases, to.purchases),
    });
  }
}

function merged<Row extends { quantity: number }>(rows: Row[]): Row[] {
  const totals = new Map<string, Row>();
  for (const row of rows) {
    const key = JSON.stringify({ ...row, quantity: 0 });
    totals.set(key, { ...row, quantity: row.quantity + (totals.get(key)?.quantity ?? 0) });
  }
  return [...totals.values()];
}

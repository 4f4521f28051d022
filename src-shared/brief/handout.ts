import type { Schedule, Tier } from "../case/schedules.ts";
import type { Basis, Case, ScheduleKind } from "../case/types.ts";
import type { Formatter } from "../format.ts";
import { supplierIn } from "../pricing/business.ts";
import type { PricedPlan } from "../pricing/types.ts";
import { scheduleChanges, termChanges, type TermChange } from "./terms.ts";

export interface Position {
  data: Case;
  plan: PricedPlan;
}

export interface HandoutSchedule {
  basis: Basis;
  kind: ScheduleKind;
  tiers: Tier[];
}

export interface HandoutBusiness {
  quantity: number;
  /** For the goods alone: a fixed cost may be the buyer's own estimate. */
  revenue: number;
}

/**
 * All that the supplier's page is drawn from: its own terms and its own sales, under one ask. It has
 * no share, because that would tell the size of the rest, and no field for the buyer's free text.
 */
export interface Handout {
  supplier: string;
  now: HandoutBusiness;
  asked: HandoutBusiness;
  schedules: { plant?: string; now?: HandoutSchedule; asked?: HandoutSchedule }[];
  terms: TermChange[];
}

function businessOf({ plan }: Position, supplier: string): HandoutBusiness {
  const { quantity = 0, revenue = 0, fixedCost = 0 } = supplierIn(plan, supplier) ?? {};
  return { quantity, revenue: revenue - fixedCost };
}

function copyOf(schedule?: Schedule): HandoutSchedule | undefined {
  return schedule && { basis: schedule.basis, kind: schedule.kind, tiers: schedule.tiers };
}

export function handoutFor(
  supplier: string,
  now: Position,
  asked: Position,
  format: Formatter,
): Handout {
  return {
    supplier,
    now: businessOf(now, supplier),
    asked: businessOf(asked, supplier),
    schedules: scheduleChanges(now.data, asked.data, supplier).map((pair) => ({
      plant: pair.plant,
      now: copyOf(pair.now),
      asked: copyOf(pair.asked),
    })),
    terms: termChanges(now.data, asked.data, supplier, format),
  };
}

/** Also the PDF's title and file name, so it never holds the name of the case or of a variant. */
export function handoutTitle({ supplier }: Pick<Handout, "supplier">): string {
  return `Proposal for ${supplier}`;
}

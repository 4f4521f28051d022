import { spendScale } from "../case/booked-spend.ts";
import { indexOf } from "../case/case-index.ts";
import type { Tier } from "../case/schedules.ts";
import type { Basis, Case, ScheduleKind } from "../case/types.ts";
import { addTo, required } from "../collections.ts";
import type { Formatter } from "../format.ts";
import { supplierIn } from "../pricing/business.ts";
import type { PricedPlan } from "../pricing/types.ts";
import type { TermId } from "../terms/list.ts";
import { withoutTerms } from "../terms/used.ts";
import { revenueFromGoods } from "./gain.ts";
import { scheduleChanges, termChanges, termsThatChange, type TermChange } from "./terms.ts";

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
  /** For the goods alone, in the supplier's currency: a fixed cost may be the buyer's own estimate. */
  revenue: number;
  /** The quantity in each of the handout's `periods`. */
  byPeriod?: number[];
}

/**
 * All that the supplier's page is drawn from: its own terms and its own sales, under one ask. It has
 * no share, because that would tell the size of the rest, and no field for the buyer's free text.
 * `theirs` is its own last offer, once it has made one.
 */
export interface Handout {
  supplier: string;
  now: HandoutBusiness;
  asked: HandoutBusiness;
  theirs?: HandoutBusiness;
  periods?: string[];
  schedules: {
    plant?: string;
    now?: HandoutSchedule;
    asked?: HandoutSchedule;
    theirs?: HandoutSchedule;
  }[];
  terms: (TermChange & { theirs?: string })[];
  /** Its deals, payment terms and lots that the ask leaves alone. The figures rest on them too. */
  unchanged?: { item: string; text: string }[];
}

/** Lots come last, because there may be many. */
const RESTATED: TermId[][] = [
  ["deals", "shareDeals", "paymentTerms"],
  ["minOrders", "multiples"],
];

function businessOf(
  { data, plan }: Position,
  supplier: string,
  periods: string[],
): HandoutBusiness {
  const quantities = new Map<string | undefined, number>();
  for (const each of plan.purchases)
    if (each.supplier === supplier) addTo(quantities, each.period, each.quantity);
  const { quantity = 0, volume = 0 } = supplierIn(plan, supplier) ?? {};
  // Past orders keep their own exchange rate, and a rebate is a part of the whole spend.
  const quoted = spendScale(data, { supplier }).asQuoted(volume);
  return {
    quantity,
    revenue: volume > 0 ? revenueFromGoods(plan, supplier) * (quoted / volume) : 0,
    ...(periods.length > 0 && { byPeriod: periods.map((period) => quantities.get(period) ?? 0) }),
  };
}

function scheduleIn(
  { data }: Position,
  supplier: string,
  plant?: string,
): HandoutSchedule | undefined {
  const schedule = indexOf(data).schedule(supplier, plant);
  return schedule && { basis: schedule.basis, kind: schedule.kind, tiers: schedule.tiers };
}

export function handoutFor(
  supplier: string,
  now: Position,
  asked: Position,
  format: Formatter,
  theirs?: Position,
): Handout {
  const offers = theirs ? [asked, theirs] : [asked];
  const periods = now.data.periods.map(({ period }) => period);
  const changed = offers.flatMap(({ data }) => scheduleChanges(now.data, data, supplier));

  const cases = [now, ...offers].map(({ data }) => data);
  const terms = termsThatChange(cases, supplier, format).map(({ item, texts }) => ({
    item,
    now: required(texts[0]),
    asked: required(texts[1]),
    ...(theirs && { theirs: texts[2] }),
  }));
  const items = terms.map(({ item }) => item);
  const unchanged = RESTATED.flatMap((ids) =>
    termChanges(withoutTerms(asked.data, ids), asked.data, supplier, format),
  )
    .filter(({ item }) => !items.includes(item))
    .map(({ item, asked: text }) => ({ item, text }));
  return {
    supplier,
    now: businessOf(now, supplier, periods),
    asked: businessOf(asked, supplier, periods),
    ...(theirs && { theirs: businessOf(theirs, supplier, periods) }),
    ...(periods.length > 0 && { periods }),
    schedules: [undefined, ...indexOf(now.data).plants]
      .filter((plant) => changed.some((pair) => pair.plant === plant))
      .map((plant) => ({
        plant,
        now: scheduleIn(now, supplier, plant),
        asked: scheduleIn(asked, supplier, plant),
        ...(theirs && { theirs: scheduleIn(theirs, supplier, plant) }),
      })),
    terms,
    ...(unchanged.length > 0 && { unchanged }),
  };
}

/** Also the PDF's title and file name, so it never holds the name of the case or of a variant. */
export function handoutTitle({ supplier }: Pick<Handout, "supplier">): string {
  return `Proposal for ${supplier}`;
}

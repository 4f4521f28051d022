import { indexOf } from "../case/case-index.ts";
import { exchangeRateOf } from "../case/currency.ts";
import { lowered } from "../case/lower.ts";
import { contractReach, type ContractReach } from "../case/reach.ts";
import { rateAt, type Schedule } from "../case/schedules.ts";
import type { Basis, Case, ScheduleKind } from "../case/types.ts";
import { distinct, greatest, groupBy, tidy } from "../collections.ts";

/** A rival's best tier. */
export interface Generosity {
  supplier: string;
  rate: number;
  from: number;
  basis: Basis;
  kind: ScheduleKind;
}

function moreGenerousFirst(a: Generosity, b: Generosity): number {
  return (
    b.rate - a.rate ||
    Number(a.basis === "spend") - Number(b.basis === "spend") ||
    a.from - b.from ||
    a.supplier.localeCompare(b.supplier, "en")
  );
}

/** The other suppliers that have a schedule, the most generous first. */
export function rivalsByGenerosity(data: Case, supplier: string): Generosity[] {
  const comparable = (tier: Generosity): Generosity =>
    tier.basis === "spend"
      ? { ...tier, from: tier.from * exchangeRateOf(data, tier.supplier) }
      : tier;
  const tiers = indexOf(data)
    .schedules.filter((schedule) => schedule.supplier !== supplier)
    .flatMap(({ supplier, basis, kind, tiers }) =>
      tiers.map((tier) => ({ supplier, basis, kind, ...tier })),
    )
    .sort((a, b) => moreGenerousFirst(comparable(a), comparable(b)));
  return [...groupBy(tiers, (tier) => tier.supplier).values()].flatMap((own) => own.slice(0, 1));
}

/** Thresholds that a buyer can say aloud. */
function rounded(from: number): number {
  return Number(from.toPrecision(3));
}

/** A supplier's size is the most that the recipes could buy from it, in the schedule's scope. */
function scaledTo(supplier: string, schedule: Schedule, reach: ContractReach): Schedule {
  const sizeOf = (name: string): number => reach(name, schedule.plant)[schedule.basis].most;
  const [own, rival] = [sizeOf(supplier), sizeOf(schedule.supplier)];
  if (own === 0 || rival === 0) return schedule;
  const tiers = schedule.tiers
    .map(({ from, rate }) => ({ from: rounded((from * own) / rival), rate }))
    .filter((tier, position, all) => tier.from !== all[position + 1]?.from);
  return { ...schedule, tiers };
}

function inCurrencyOf(data: Case, supplier: string, schedule: Schedule): Schedule {
  const factor = exchangeRateOf(data, schedule.supplier) / exchangeRateOf(data, supplier);
  if (schedule.basis !== "spend" || factor === 1) return schedule;
  const tiers = schedule.tiers.map(({ from, rate }) => ({ from: tidy(from * factor), rate }));
  return { ...schedule, tiers };
}

function schedulesToCopy(
  data: Case,
  supplier: string,
  rivals: string[],
  scaled: boolean,
): Schedule[] {
  const index = indexOf(data);
  const schedules = rivals
    .flatMap((rival) => index.schedulesOf(rival))
    .map((schedule) => inCurrencyOf(data, supplier, schedule));
  if (!scaled) return schedules;
  const reach = contractReach(indexOf(lowered(data)));
  return schedules.map((schedule) => scaledTo(supplier, schedule, reach));
}

export function copiedSchedules(
  data: Case,
  supplier: string,
  like: string,
  scaled: boolean,
): Schedule[] {
  return schedulesToCopy(data, supplier, [like], scaled).map((schedule) => ({
    ...schedule,
    supplier,
  }));
}

/**
 * The best rate of any rival at every volume. A schedule has one kind and one basis, so incremental
 * schedules count only where no rival has another, and thresholds on the other basis are converted
 * at the supplier's own average price.
 */
export function bestOfRivals(data: Case, supplier: string, scaled: boolean): Schedule[] {
  const rivals = rivalsByGenerosity(data, supplier).map((rival) => rival.supplier);
  const all = schedulesToCopy(data, supplier, rivals, scaled);
  const kind = all.some((schedule) => schedule.kind === "all-units") ? "all-units" : "incremental";
  let usable = all.filter((schedule) => schedule.kind === kind);
  const company = usable.filter((schedule) => schedule.plant === undefined);
  if (kind === "incremental" && company.length > 0) usable = company;
  const { quantity, spend } = contractReach(indexOf(data))(supplier);
  const price = spend.most > 0 ? spend.most / quantity.most : 1;

  return [...groupBy(usable, (schedule) => schedule.plant)].map(([plant, schedules]) => {
    const basis = schedules[0]?.basis ?? "quantity";
    const convert = (from: number): number =>
      rounded(basis === "spend" ? from * price : from / price);
    const curves = schedules.map((schedule) =>
      schedule.basis === basis
        ? schedule.tiers
        : schedule.tiers.map(({ from, rate }) => ({ from: convert(from), rate })),
    );
    const tiers = distinct(curves.flat().map((tier) => tier.from))
      .sort((a, b) => a - b)
      .map((from) => ({ from, rate: greatest(curves, (curve) => rateAt(curve, from)) }))
      .filter((tier, position, steps) => tier.rate > (steps[position - 1]?.rate ?? 0));
    return { supplier, plant, basis, kind, tiers };
  });
}

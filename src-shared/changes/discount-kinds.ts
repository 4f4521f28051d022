import { z } from "zod";
import { rowsOf, schedulesIn, type Schedule } from "../case/schedules.ts";
import { namesIn } from "../case/names.ts";
import type { Case } from "../case/types.ts";
import { tidy } from "../collections.ts";
import { countOf, listOf } from "../format.ts";
import { amount, basis, ChangeError, defineKind, movement, name, rate } from "./kind.ts";
import { scheduleKind } from "./kind.ts";
import { bestOfRivals, copiedSchedules, rivalsByGenerosity } from "./matching.ts";

function schedulesOf(data: Case, supplier: string): Schedule[] {
  return schedulesIn(data.discounts.filter((row) => row.supplier === supplier));
}

function withSchedules(data: Case, supplier: string, schedules: Schedule[]): Case {
  const others = data.discounts.filter((row) => row.supplier !== supplier);
  return { ...data, discounts: [...others, ...schedules.flatMap(rowsOf)] };
}

export const matchSupplier = defineKind({
  schema: z.strictObject({
    kind: z.literal("matchSupplier"),
    supplier: name,
    like: name.optional(),
    /** Scales the copied thresholds to this supplier's size. */
    scaled: z.boolean().optional(),
    /** Takes the best rate of all rivals at every volume, in place of one rival's. */
    bestOfAll: z.boolean().optional(),
  }),
  apply(data, { supplier, like, scaled = false, bestOfAll }) {
    const rival = like ?? rivalsByGenerosity(data, supplier)[0]?.supplier;
    if (rival === undefined) throw new ChangeError(`No rival of ${supplier} has a discount.`);
    const schedules = bestOfAll
      ? bestOfRivals(data, supplier, scaled)
      : copiedSchedules(data, supplier, rival, scaled);
    return withSchedules(data, supplier, schedules);
  },
  describe({ supplier, like = "the most generous supplier", scaled, bestOfAll }) {
    const what = bestOfAll ? "the best rival rate at every volume" : `${like}'s discounts`;
    return `${supplier} matches ${what}${scaled ? ", scaled to its size" : ""}`;
  },
});

export const setSchedule = defineKind({
  schema: z.strictObject({
    kind: z.literal("setSchedule"),
    supplier: name,
    plant: name.optional(),
    tiers: z.array(z.strictObject({ from: amount, rate })),
    basis: basis.optional(),
    scheduleKind: scheduleKind.optional(),
  }),
  apply(data, { supplier, plant, tiers, basis = "quantity", scheduleKind = "all-units" }) {
    const kept = schedulesOf(data, supplier).filter((schedule) => schedule.plant !== plant);
    return withSchedules(data, supplier, [
      ...kept,
      { supplier, plant, basis, kind: scheduleKind, tiers },
    ]);
  },
  describe({ supplier, plant, tiers, basis, scheduleKind }, format) {
    const scope = plant ?? "the company";
    const steps = tiers
      .toSorted((a, b) => a.from - b.from)
      .map(({ from, rate }) => {
        const start = basis === "spend" ? format.of(supplier).money(from) : format.quantity(from);
        return `${format.percent(rate, 2)} from ${from === 0 ? "the first unit" : start}`;
      });
    if (steps.length === 0) return `${supplier} drops its discount for ${scope}`;
    const terms =
      steps.length > 2 ? `${countOf(steps.length, "tier")}, up to ${steps.at(-1)}` : listOf(steps);
    return `${supplier} gives ${scope} ${terms}${scheduleKind === "incremental" ? ", stepped" : ""}`;
  },
});

export const shiftRates = defineKind({
  schema: z.strictObject({
    kind: z.literal("shiftRates"),
    supplier: name,
    by: z.number().min(-1).lt(1, { error: "A shift is a fraction: for one point, write 0.01." }),
  }),
  apply(data, { supplier, by }) {
    const schedules = schedulesOf(data, supplier);
    const covered = new Set(schedules.map((schedule) => schedule.plant));
    // An incremental plant schedule rules out a company one, so each other plant gets its own.
    const scopes = schedules.some((schedule) => schedule.kind === "incremental")
      ? [...namesIn(data).plant]
      : [undefined];
    if (by > 0 && !covered.has(undefined))
      for (const plant of scopes.filter((scope) => !covered.has(scope)))
        schedules.push({ supplier, plant, basis: "quantity", kind: "all-units", tiers: [] });
    const shifted = schedules.map((schedule) => {
      const start = by > 0 && schedule.tiers[0]?.from !== 0 ? [{ from: 0, rate: 0 }] : [];
      const tiers = [...start, ...schedule.tiers].map(({ from, rate }) => ({
        from,
        rate: Math.max(0, Number((rate + by).toFixed(14))),
      }));
      if (tiers.some((tier) => tier.rate >= 1))
        throw new ChangeError(`${supplier}'s discount would reach 100%.`);
      return { ...schedule, tiers };
    });
    return withSchedules(data, supplier, shifted);
  },
  describe({ supplier, by }, format) {
    const points = format.number(Math.abs(by) * 100, 4);
    return `${supplier} gives ${points} point${points === "1" ? "" : "s"} ${by < 0 ? "less" : "more"} discount`;
  },
});

export const scaleThresholds = defineKind({
  schema: z.strictObject({ kind: z.literal("scaleThresholds"), supplier: name, factor: amount }),
  apply(data, { supplier, factor }) {
    const scaled = schedulesOf(data, supplier).map((schedule) => ({
      ...schedule,
      tiers: (factor === 0 ? schedule.tiers.slice(-1) : schedule.tiers).map(({ from, rate }) => ({
        from: tidy(from * factor),
        rate,
      })),
    }));
    return withSchedules(data, supplier, scaled);
  },
  describe: ({ supplier, factor }, format) =>
    `${supplier}'s thresholds ${movement(factor, format)}`,
});

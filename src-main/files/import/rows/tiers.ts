import { groupBy, keyOf, required, tidy } from "#shared/collections.ts";
import { nextUp, startAfter, startAt, type Bound } from "#shared/import/range.ts";
import type { Findings } from "../findings.ts";
import { offerKey } from "../keys.ts";
import { hasValue, isRebate } from "../recognise/table-needs.ts";
import { placeOf, type Entry } from "./reading.ts";

type Tier = Entry & Required<Pick<Entry, "tier">>;

const scaled = (value: number, { tier }: Tier): number =>
  tier.factor === 1 ? value : tidy(value * tier.factor);

function scheduleKey({ cells }: Entry): string {
  const { deal = "", counts = "", paysOn = "", kind } = cells;
  return keyOf(offerKey(cells), ...[deal, counts, paysOn, kind === "growth"].map(String));
}

/** In rising order. A tier with no bound is the rest, unless it stands first. */
function ordered(schedule: Tier[]): Tier[] {
  const position = (entry: Tier): number => {
    const { low, high } = entry.tier.range;
    if (low) return scaled(startAt(low), entry);
    if (high) return scaled(high.value, entry) * (1 - 1e-12);
    const isLast = entry !== schedule[0] || (entry.slot.columns.upTo && !entry.slot.columns.from);
    return isLast ? Number.MAX_VALUE : -1;
  };
  return schedule.toSorted((a, b) => position(a) - position(b));
}

/** Holds a tier's start against the end of the one below: they may touch, but not overlap or part. */
function checkJoint(below: Tier, end: Bound, entry: Tier, start: number, findings: Findings): void {
  const [last, next] = [scaled(end.value, below), scaled(startAfter(end), below)];
  const place = placeOf(entry, "from");
  const { id } = entry.reading.sheet;
  // "49k" then "50k" leaves no gap.
  const reach = end.power
    ? scaled(nextUp(tidy(end.value / 10 ** end.power)) * 10 ** end.power, below)
    : Math.max(next, last + below.tier.factor * (end.open ? 0 : 1));
  if (start < last)
    findings.fault(place, `This tier starts at ${start}, before the one below it ends at ${last}.`);
  else if (start === last && !end.open && entry.cells.kind !== "incremental") {
    const answer = findings.ask({
      id: `shared-bound:${id}`,
      place,
      message: `One tier ends at ${last}, and the next starts there. Which holds at exactly that figure?`,
      options: [
        ["higher", "The higher tier"],
        ["lower", "The lower tier"],
      ],
      assume: "higher",
    });
    if (answer === "lower") entry.cells.from = next;
  } else if (start > reach)
    findings.ask({
      id: `gap:${id}`,
      place,
      message: `One tier ends at ${last}, and the next starts only at ${start}. Correct the file, or confirm for every such gap:`,
      options: [["continue", "The lower tier holds until the next one starts"]],
    });
}

/** "1-2m" starts at a million where a tier lies below that. Where none does, it may start at 1. */
function settleStartAtOne(entry: Tier, schedule: Tier[], findings: Findings): void {
  const { low, high } = entry.tier.range;
  const size = 10 ** (high?.power ?? 0);
  if (low?.value !== 1 || low.power || !high?.power || high.value <= size) return;
  const hasTierBelow = schedule.some(({ tier }) => (tier.range.high?.value ?? Infinity) <= size);
  const answer = hasTierBelow
    ? "large"
    : findings.ask({
        id: `start:${entry.reading.sheet.id}`,
        place: placeOf(entry, "from"),
        message: `This tier ends at ${high.value}. Where does it start?`,
        options: [
          ["one", "At 1"],
          ["large", `At ${size}`],
        ],
        assume: high.value >= 10 * size ? "one" : undefined,
      });
  if (answer === "large") entry.tier.range.low = { ...low, value: size, power: high.power };
}

/** "First 500, next 500, thereafter": each starts where the ones before it add up to, and covers only its part. */
function stackWidths(schedule: Tier[]): void {
  let reached = 0;
  for (const { tier, cells } of schedule) {
    const { low, high, isWidth } = tier.range;
    const start = low?.value ?? reached;
    reached = tidy((isWidth ? start : 0) + (high?.value ?? start));
    tier.range = { low: { value: start } };
    cells.kind ??= "incremental";
  }
}

function resolveSchedule(schedule: Tier[], findings: Findings): void {
  if (schedule.some(({ tier }) => tier.range.isWidth)) stackWidths(schedule);
  for (const entry of schedule) settleStartAtOne(entry, schedule, findings);
  for (const key of ["basis", "kind"]) {
    const stated = schedule.find(
      ({ cells }) => cells[key] === "spend" || cells[key] === "incremental",
    );
    if (stated) for (const { cells } of schedule) cells[key] ??= stated.cells[key];
  }
  const tiers = ordered(schedule);
  tiers.forEach((entry, position) => {
    const below = tiers[position - 1];
    const { low } = entry.tier.range;
    const end = below?.tier.range.high;
    if (low) {
      const start = scaled(startAt(low), entry);
      entry.cells.from = start;
      if (below && end) checkJoint(below, end, entry, start, findings);
    } else if (below && end) entry.cells.from = scaled(startAfter(end), below);
    else if (below && hasValue(entry.cells) && (below.tier.range.low || isRebate(entry.table)))
      findings.fault(placeOf(entry, "from"), "It is not clear where this tier starts.");
    else if (
      isRebate(entry.table) &&
      tiers.length === 1 &&
      !entry.tier.range.high &&
      entry.slot.columns.from
    )
      findings.fault(
        placeOf(entry, "from"),
        "The tier's start is missing. For a discount on everything, write 0.",
      );
    else entry.cells.from = 0;
  });
  const top = required(tiers.at(-1));
  const end = top.tier.range.high;
  if (!end || !hasValue(top.cells)) return;
  const answer = findings.ask({
    id: `last-tier:${top.reading.sheet.id}`,
    place: placeOf(top, "upTo"),
    message: `The last tier ends at ${end.value}. What holds above such an end?`,
    options: [
      ["continue", "The last tier goes on"],
      ...(top.table === "offers"
        ? [["capacity", "No more can be bought"] as [string, string]]
        : []),
    ],
    assume: "continue",
  });
  if (answer === "capacity") top.cells.capacity ??= scaled(end.value, top);
}

/** Gives every tier of one sheet its `from`. A tier with no value only marks where the next starts. */
export function resolveTiers(entries: Entry[], findings: Findings): Entry[] {
  const tiers = entries.filter((entry): entry is Tier => entry.tier !== undefined);
  const schedules = groupBy(tiers, scheduleKey);
  for (const schedule of schedules.values()) resolveSchedule(schedule, findings);
  return entries.filter(
    (entry) => !entry.tier || hasValue(entry.cells) || entry.cells.spotPrice !== undefined,
  );
}

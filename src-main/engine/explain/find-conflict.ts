import { indexOf } from "#shared/case/case-index.ts";
import { isShare } from "#shared/case/tables.ts";
import type { Case, DemandRow, Rule } from "#shared/case/types.ts";
import { groupBy, keyOf } from "#shared/collections.ts";
import type { Budget } from "../budget.ts";
import { smallestConflict } from "./conflict.ts";
import { isFeasible } from "./feasibility.ts";
import { firstFailing, upTo } from "./first-period.ts";
import type { Loosening, Requirement } from "./requirement.ts";

/** Requirements that cannot hold together. */
export interface Clash {
  requirements: Requirement[];
  /** The first period in which that shows, unless it takes all of them together. */
  period?: string;
}

/** One conflict among the `open` requirements, of a case that has no plan once `loosened`. */
export function findConflict(
  data: Case,
  open: Requirement[],
  loosened: Loosening,
  budget: Budget,
): Clash {
  const index = indexOf(data);
  const canHold = (kept: Requirement[], cut?: (whole: Case) => Case): boolean => {
    const keep = new Set(kept);
    const dropped = open
      .filter((each) => !keep.has(each))
      .map((each) => [each, each.loosest] as const);
    return isFeasible(data, new Map([...loosened, ...dropped]), budget, cut);
  };
  if (data.periods.length === 0)
    return { requirements: withoutBystander(smallestConflict(open, canHold)) };

  const periods = index.openPeriods;
  const firstShort = (kept: Requirement[]): number =>
    firstFailing(periods.length, (at) => !canHold(kept, (whole) => upTo(whole, periods[at])));
  const withDemandIn = (from: number, to: number): Requirement[] =>
    open.filter(({ kind, row }) => {
      const at = kind === "demand" ? periods.indexOf((row as DemandRow).period) : from;
      return from <= at && at <= to;
    });
  // A short run of periods makes a conflict quick to find and to read.
  const short = firstShort(open);
  const last = canHold(withDemandIn(0, short)) ? periods.length : short;
  const first = firstFailing(last, (at) => canHold(withDemandIn(at + 1, last)));
  const bundles = groupBy(withDemandIn(first, last), (each) =>
    each.kind === "demand"
      ? keyOf((each.row as DemandRow).plant, (each.row as DemandRow).product)
      : each,
  );
  const requirements = withoutBystander(
    smallestConflict([...bundles.values()], (kept) => canHold(kept.flat())).flat(),
  );
  const endsShort = requirements.some(({ kind }) => kind === "closing");
  return { requirements, period: endsShort ? periods.at(-1) : periods[firstShort(requirements)] };
}

/** Shares can only conflict once something is bought, but it does not matter what. */
function withoutBystander(conflict: Requirement[]): Requirement[] {
  const shares = conflict.filter(
    ({ kind, row }) => kind === "rule" && isShare((row as Rule).measure),
  );
  const others = conflict.filter((each) => !shares.includes(each));
  const isOnlyShares = shares.length > 1 && others.length === 1 && others[0]?.kind === "demand";
  return isOnlyShares ? shares : conflict;
}

import { during } from "#shared/case/balance.ts";
import { indexOf } from "#shared/case/case-index.ts";
import {
  EACH,
  type Case,
  type DemandRow,
  type OfferRow,
  type Rule,
  type StockRow,
} from "#shared/case/types.ts";
import { distinct, groupBy, keyOf, required, sum } from "#shared/collections.ts";
import { formatterFor, listOf } from "#shared/format.ts";
import type { Conflict } from "#shared/result.ts";
import type { Clash } from "./find-conflict.ts";
import type { Loosening, Requirement } from "./requirement.ts";
import { describeDemand } from "./requirements.ts";
import { describeAllUnsupplied } from "./unsupplied.ts";

export function describeConflict(data: Case, clash: Clash, remedies: Loosening[]): Conflict {
  const { requirements, period } = clash;
  return {
    summary: summarise(data, requirements, remedies, period),
    requirements: sentencesOf(data, requirements),
  };
}

/** A conflict's headline. */
export function summarise(
  data: Case,
  requirements: Requirement[],
  remedies: Loosening[],
  period?: string,
): string {
  return (
    shortageOf(data, { requirements, period }, remedies) ??
    clashOf(data, sentencesOf(data, requirements).length, period)
  );
}

/** Why one demand row has no recipe that can be bought for. */
export function describeUnsupplied(data: Case, row: DemandRow): string {
  return required(describeAllUnsupplied(data, [row])[0]);
}

/** The periods of one demand read as one sentence. */
function sentencesOf(data: Case, requirements: Requirement[]): string[] {
  const index = indexOf(data);
  const alike = groupBy(requirements, (each) =>
    each.kind === "demand"
      ? keyOf((each.row as DemandRow).plant, (each.row as DemandRow).product)
      : each,
  );
  return [...alike.values()].map((own) => {
    if (own.length === 1) return required(own[0]).sentence;
    const rows = own
      .map(({ row }) => row as DemandRow)
      .sort((a, b) => index.positionOf(a.period) - index.positionOf(b.period));
    const { period, ...first } = required(rows[0]);
    const inAll = { ...first, quantity: sum(rows, (row) => row.quantity) };
    const demand = describeDemand(inAll, index.onlyPlant === undefined, formatterFor(data));
    return `${demand} from ${period} to ${rows.at(-1)?.period}`;
  });
}

/** What falls short, where a requirement is a limit on what can be delivered, made or held. */
function scarceIn(
  data: Case,
  { kind, row, loosest }: Requirement,
): { what: string; of?: string } | null {
  if (kind === "capacity") return { what: "supply of", of: (row as OfferRow).ingredient };
  if (kind === "room")
    return { what: "room for", of: (row as StockRow).ingredient ?? (row as StockRow).product };
  const { measure, plant = EACH } = row as Rule;
  if (kind !== "rule" || loosest === 0 || data.periods.length === 0) return null;
  if (measure !== "production" && measure !== "stock") return null;
  const what = measure === "stock" ? "room for stock" : "production capacity";
  return plant === EACH ? { what } : { what: `${what} at`, of: plant };
}

/** A shortage is sized by the least that a remedy adds. */
function shortageOf(
  data: Case,
  { requirements, period }: Clash,
  remedies: Loosening[],
): string | null {
  const limits = requirements.filter(({ kind }) => kind !== "demand" && kind !== "closing");
  const scarce = limits.flatMap((each) => scarceIn(data, each) ?? []);
  if (limits.length === 0 || scarce.length < limits.length) return null;
  const things = [...groupBy(scarce, ({ what }) => what)].map(([what, own]) =>
    `${what} ${listOf(distinct(own.map(({ of }) => of)))}`.trim(),
  );
  const extras = remedies.flatMap((remedy) =>
    limits.flatMap((each) => (remedy.has(each) ? (remedy.get(each) ?? 0) - each.value : [])),
  );
  const isSized = extras.length > 0 && things.length === 1;
  const amount = isSized ? ` by ${formatterFor(data).quantity(Math.min(...extras))}` : "";
  // Later periods may add to the amount.
  const when = period !== undefined && isSized ? `, first in ${period}` : during(period);
  return `The ${things.join(" and the ")} ${things.length > 1 ? "fall" : "falls"} short${amount}${when}.`;
}

function clashOf(data: Case, count: number, period: string | undefined): string {
  const excluded = data.suppliers.flatMap(({ supplier, excluded }) => (excluded ? supplier : []));
  const facts = [
    ...(data.ordered.length > 0 ? [" with what is already ordered"] : []),
    ...(data.stock.some((row) => row.opening ?? row.onHand) ? [" with the stock at hand"] : []),
    ...(excluded.length > 0 ? [` without ${listOf(excluded)}`] : []),
  ].join(" and");
  return count === 1
    ? `No plan for this demand can meet this requirement${during(period)}${facts}.`
    : `No plan can meet these ${count} requirements together${during(period)}${facts}.`;
}

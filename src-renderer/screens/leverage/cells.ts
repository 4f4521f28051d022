import type { Change } from "#shared/changes/change.ts";
import { listOf, type Formatter } from "#shared/format.ts";
import { describeMoveAway } from "#shared/leverage/move-away-text.ts";
import { amountText, rewardText, scopeOf } from "#shared/leverage/tier-text.ts";
import type {
  Cushion,
  Effect,
  Figure,
  LeverageRow,
  TierPosition,
  VolumeLimit,
} from "#shared/leverage/types.ts";
import { differs } from "#shared/pricing/tolerance.ts";
import type { Estimate } from "#shared/result.ts";
import { estimateText } from "#shared/comparison/estimate-text.ts";

/** One figure of the leverage table. */
export interface Cell {
  text: string;
  /** What it is sorted by. */
  value?: number;
  /** A range, a bound or a word: a file then gets `text`, since `value` alone would mislead. */
  inexact?: boolean;
  /** A saving that is sure to be below zero. */
  isLoss?: boolean;
  detail?: string;
  /** The variant behind it, and that variant's name where its changes do not make a good one. */
  changes?: Change[];
  name?: string;
}

export const none = (detail: string): Cell => ({ text: "–", detail });

function solved<T>(figure: Figure<T>, ready: (value: T) => Cell): Cell {
  if (figure.state === "pending") return { text: "…", detail: "Not worked out yet." };
  if (figure.state === "unknown") return { text: "Unknown", detail: figure.reason };
  return figure.state === "notApplicable" ? none(figure.reason) : ready(figure as T);
}

function savingCell(saving: Estimate, format: Formatter): Cell {
  const { value, high, proved } = saving;
  return { text: estimateText(saving, format), value, inexact: !proved, isLoss: high < 0 };
}

/** An extra cost as a saving below zero, so that one sign holds across the table. */
function costCell({ value, low, high, proved, openEnded }: Estimate, format: Formatter): Cell {
  const cell = savingCell({ value: 0 - value, low: -high, high: -low, proved }, format);
  return openEnded ? { ...cell, text: `${format.money(-low)} or less` } : cell;
}

export function limitCell(
  { volume, exact }: VolumeLimit,
  sign: "≥" | "≤",
  format: Formatter,
): Cell {
  if (!exact && volume === 0 && sign === "≥") return none("None is known to be captive.");
  return {
    text: `${exact ? "" : `${sign} `}${format.money(volume)}`,
    value: volume,
    inexact: !exact,
  };
}

export function effectCell(effect: Figure<Effect>, format: Formatter): Cell {
  return solved(effect, ({ saving, share, changes }) => ({
    ...savingCell(saving, format),
    detail: `Its share becomes ${format.share(share)}.`,
    changes,
  }));
}

export function nextTierCell(supplier: string, position: TierPosition, format: Formatter): Cell {
  const { next } = position;
  if (!next) return none("No tier gives more.");
  const distance = amountText(next.distance, position, format);
  const rate = rewardText(next, position, format);
  // "11,394% more" tells nobody how much to buy.
  const inPercent = next.fraction !== null && next.fraction <= 1 && format.share(next.fraction);
  return {
    text: `${inPercent || distance} more`,
    value: next.fraction ?? Number.MAX_VALUE,
    inexact: next.fraction === null,
    detail: `${scopeOf(position)}: ${distance} more reaches ${rate}.`,
    changes: next.changes,
    name: `${supplier} grants its ${rate} tier now (${scopeOf(position)})`,
  };
}

/** A plan that sits on a threshold may be above it by the solver's noise. */
export function roomOf({ from, amount, fraction }: Cushion): number {
  return differs(from + amount, from) ? fraction : 0;
}

export function cushionCell(supplier: string, position: TierPosition, format: Formatter): Cell {
  const { cushion } = position;
  if (!cushion) return none("There is no tier to lose.");
  const rate = rewardText(cushion, position, format);
  return {
    text: format.share(roomOf(cushion)),
    value: roomOf(cushion),
    detail: `${scopeOf(position)}: ${amountText(cushion.amount, position, format)} above the ${rate} tier, which is worth ${format.money(cushion.lossCost)}.`,
    changes: cushion.changes,
    name: `You lose ${supplier}'s ${rate} tier (${scopeOf(position)})`,
  };
}

export function whyCaptive({ products, reason }: { products: string[]; reason: string }): string {
  return products.length > 0 ? `${listOf(products)} cannot be made without it.` : reason;
}

export function walkAwayCell({ supplier, walkAway }: LeverageRow, format: Formatter): Cell {
  return solved(walkAway, (way) => {
    const { changes } = way;
    if (way.possible) return { ...costCell(way.extraCost, format), changes };
    const detail = whyCaptive(way);
    const { inPart } = way;
    if (!inPart)
      return { text: "Impossible", value: -Number.MAX_VALUE, inexact: true, detail, changes };
    const cell = costCell(inPart.extraCost, format);
    return {
      ...cell,
      text: `${cell.text} in part`,
      inexact: true,
      detail: `${detail} ${describeMoveAway(inPart, format)}`,
      changes: inPart.changes,
      name: `You move all that you can from ${supplier}`,
    };
  });
}

export function overbuyCell({ supplier, overbuy }: LeverageRow, format: Formatter): Cell {
  return solved(overbuy, ({ saving, units, changes }) => ({
    ...savingCell(saving, format),
    detail: `By buying ${format.quantity(units)} that you do not need.`,
    changes,
    name: `${supplier} gives a rebate in place of overbuying`,
  }));
}

/** What an exported table holds. */
export function exported({ text, value, inexact }: Cell): string | number | undefined {
  return inexact ? text : value;
}

export function restsOnUnprovedSolve({ onePoint, match, walkAway }: LeverageRow): boolean {
  return [onePoint, match, walkAway].some((figure) => {
    if (figure.state !== "ready") return figure.state === "unknown";
    if ("saving" in figure) return !figure.saving.proved;
    return (figure.possible ? figure : figure.inPart)?.extraCost.proved === false;
  });
}

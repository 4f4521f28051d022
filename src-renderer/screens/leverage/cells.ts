import type { Change } from "../../../src-shared/changes/change.ts";
import { listOf, type Formatter } from "../../../src-shared/format.ts";
import type {
  Effect,
  Figure,
  LeverageRow,
  TierPosition,
  VolumeLimit,
} from "../../../src-shared/leverage/types.ts";
import type { Estimate } from "../../../src-shared/result.ts";
import { formatAmount } from "../../charts/curve/curve.ts";
import { estimateText } from "../../../src-shared/comparison/estimate-text.ts";

/** One figure of the leverage table. */
export interface Cell {
  text: string;
  /** What it is sorted by. */
  value?: number;
  /** A range, a bound or a word: a file then gets `text`, since `value` alone would mislead. */
  inexact?: boolean;
  detail?: string;
  /** The variant behind it, and that variant's name where its changes do not make a good one. */
  changes?: Change[];
  name?: string;
}

export interface Column {
  label: string;
  help: string;
  cell(row: LeverageRow, format: Formatter): Cell;
}

const none = (detail: string): Cell => ({ text: "–", detail });

function solved<T>(figure: Figure<T>, ready: (value: T) => Cell): Cell {
  if (figure.state === "pending") return { text: "…", detail: "Not worked out yet." };
  if (figure.state === "unknown") return { text: "Unknown", detail: figure.reason };
  return figure.state === "notApplicable" ? none(figure.reason) : ready(figure as T);
}

function estimateCell(estimate: Estimate, format: Formatter): Cell {
  return { text: estimateText(estimate, format), value: estimate.value, inexact: !estimate.proved };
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

function effectCell({ saving, share, changes }: Effect, format: Formatter): Cell {
  const detail = `Its share becomes ${format.share(share)}.`;
  return { ...estimateCell(saving, format), detail, changes };
}

export const scopeOf = ({ plant }: { plant?: string }): string => plant ?? "Company";

export function nextTierCell(supplier: string, position: TierPosition, format: Formatter): Cell {
  const { next, basis } = position;
  if (!next) return none("No tier gives more.");
  const distance = formatAmount(next.distance, basis, format);
  const rate = format.percent(next.rate, 2);
  return {
    text: next.fraction === null ? `+${distance}` : `+${format.share(next.fraction)}`,
    value: next.fraction ?? Number.MAX_VALUE,
    inexact: next.fraction === null,
    detail: `${scopeOf(position)}: ${distance} more reaches ${rate}.`,
    changes: next.changes,
    name: `${supplier} grants its ${rate} tier now (${scopeOf(position)})`,
  };
}

export function cushionCell(supplier: string, position: TierPosition, format: Formatter): Cell {
  const { cushion, basis } = position;
  if (!cushion) return none("There is no tier to lose.");
  const rate = format.percent(cushion.rate, 2);
  return {
    text: format.share(cushion.fraction),
    value: cushion.fraction,
    detail: `${scopeOf(position)}: ${formatAmount(cushion.amount, basis, format)} above the ${rate} tier, which is worth ${format.money(cushion.lossCost)}.`,
    changes: cushion.changes,
    name: `You lose ${supplier}'s ${rate} tier (${scopeOf(position)})`,
  };
}

export function walkAwayCell({ walkAway }: LeverageRow, format: Formatter): Cell {
  return solved(walkAway, (way) => {
    const { changes } = way;
    if (way.possible) return { ...estimateCell(way.extraCost, format), changes };
    const detail =
      way.products.length > 0 ? `${listOf(way.products)} cannot be made without it.` : way.reason;
    return { text: "Impossible", value: Number.MAX_VALUE, inexact: true, detail, changes };
  });
}

export function overbuyCell({ supplier, overbuy }: LeverageRow, format: Formatter): Cell {
  return solved(overbuy, ({ saving, units, changes }) => ({
    ...estimateCell(saving, format),
    detail: `By buying ${format.quantity(units)} that you do not need.`,
    changes,
    name: `${supplier} gives a rebate in place of overbuying`,
  }));
}

const least = (cells: Cell[]): Cell | undefined =>
  cells.toSorted((a, b) => (a.value ?? 0) - (b.value ?? 0))[0];

export const COLUMNS: Column[] = [
  {
    label: "Volume",
    help: "What the plan buys from it, before discount.",
    cell: ({ volume }, format) => ({ text: format.money(volume), value: volume }),
  },
  {
    label: "Share",
    help: "Its part of all that you buy, before discount.",
    cell: ({ share }, format) => ({ text: format.share(share), value: share }),
  },
  {
    label: "Captive",
    help: "The volume that it keeps whatever it charges. ≥ marks a figure that may be higher.",
    cell: ({ captive }, format) => limitCell(captive, "≥", format),
  },
  {
    label: "At most",
    help: "The most volume that it could win. ≤ marks a figure that may be lower.",
    cell: ({ most }, format) => limitCell(most, "≤", format),
  },
  {
    label: "+1 point",
    help: "What you save if it gives one more point of discount.",
    cell: ({ onePoint }, format) => solved(onePoint, (effect) => effectCell(effect, format)),
  },
  {
    label: "Match",
    help: "What you save if it takes the tiers of its most generous rival. Below zero, its own suit you better.",
    cell: ({ match }, format) => solved(match, (effect) => effectCell(effect, format)),
  },
  {
    label: "Walk away",
    help: "How much more you pay if you buy nothing more from it.",
    cell: walkAwayCell,
  },
  {
    label: "Next tier",
    help: "How much more you must buy to reach its nearest better tier.",
    cell({ supplier, tiers }, format) {
      const ahead = tiers.filter(({ next }) => next && (next.worth > 0 || next.fraction === null));
      return (
        least(ahead.map((each) => nextTierCell(supplier, each, format))) ??
        none("No next tier would raise your rate.")
      );
    },
  },
  {
    label: "Cushion",
    help: "How far purchases can fall before you lose a tier that saves you money.",
    cell({ supplier, tiers }, format) {
      const held = tiers.filter(({ cushion }) => cushion && cushion.lossCost > 0);
      return (
        least(held.map((each) => cushionCell(supplier, each, format))) ??
        none("No one tier would cost anything to lose.")
      );
    },
  },
  {
    label: "Overbuy",
    help: "What you would save by buying units that you do not need. Ask for it as a rebate.",
    cell: overbuyCell,
  },
];

/** What an exported table holds. */
export function exported({ text, value, inexact }: Cell): string | number | undefined {
  return inexact ? text : value;
}

export function restsOnUnprovedSolve({ onePoint, match, walkAway }: LeverageRow): boolean {
  return [onePoint, match, walkAway].some((figure) => {
    if (figure.state !== "ready") return figure.state === "unknown";
    return "saving" in figure ? !figure.saving.proved : figure.possible && !figure.extraCost.proved;
  });
}

import type { Change } from "../../../src-shared/changes/change.ts";
import { listOf, type Formatter } from "../../../src-shared/format.ts";
import type {
  Effect,
  Figure,
  LeverageRow,
  TierPosition,
} from "../../../src-shared/leverage/types.ts";
import { formatAmount } from "../../charts/curve/curve.ts";
import { estimateText } from "../../components/estimate.ts";

/** One figure of the leverage table. */
export interface Cell {
  text: string;
  /** What it is sorted by. */
  value?: number;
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

function effectCell({ saving, share, changes }: Effect, format: Formatter): Cell {
  const detail = `Its share becomes ${format.share(share)}.`;
  return { text: estimateText(saving, format), value: saving.value, detail, changes };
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
    if (way.possible)
      return { text: estimateText(way.extraCost, format), value: way.extraCost.value, changes };
    const detail =
      way.products.length > 0 ? `${listOf(way.products)} cannot be made without it.` : way.reason;
    return { text: "Impossible", value: Number.MAX_VALUE, detail, changes };
  });
}

export function overbuyCell({ supplier, overbuy }: LeverageRow, format: Formatter): Cell {
  return solved(overbuy, ({ saving, units, changes }) => ({
    text: estimateText(saving, format),
    value: saving.value,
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
    cell: ({ captive: { volume, exact } }, format) => ({
      text: `${exact ? "" : "≥ "}${format.money(volume)}`,
      value: volume,
    }),
  },
  {
    label: "At most",
    help: "The most volume that it could win. ≤ marks a figure that may be lower.",
    cell: ({ most: { volume, exact } }, format) => ({
      text: `${exact ? "" : "≤ "}${format.money(volume)}`,
      value: volume,
    }),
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

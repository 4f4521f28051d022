import { type Formatter } from "#shared/format.ts";
import type { LeverageRow, TierPosition } from "#shared/leverage/types.ts";
import {
  cushionCell,
  effectCell,
  limitCell,
  nextTierCell,
  none,
  overbuyCell,
  walkAwayCell,
  type Cell,
} from "./cells.ts";

interface Column {
  label: string;
  help: string;
  cell(row: LeverageRow, format: Formatter): Cell;
}

const least = (cells: Cell[]): Cell | undefined =>
  cells.toSorted((a, b) => (a.value ?? 0) - (b.value ?? 0))[0];

/** A stepped tier is worth nothing on what is bought so far, and still raises the rate. A deal's always adds. */
function hasBetterTier({ next, kind, deal }: TierPosition): boolean {
  if (next === null) return false;
  return next.worth > 0 || next.fraction === null || kind === "incremental" || deal !== undefined;
}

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
    label: "Saving from +1 point",
    help: "What you save if it gives one more point of discount.",
    cell: ({ onePoint }, format) => effectCell(onePoint, format),
  },
  {
    label: "Saving if it matches",
    help: "What you save if it takes the tiers of its most generous rival. Below zero, its own suit you better.",
    cell: ({ match }, format) => effectCell(match, format),
  },
  {
    label: "Saving if you walk away",
    help: "Below zero, how much more you pay if you buy nothing more from it. “In part” moves only what can move.",
    cell: walkAwayCell,
  },
  {
    label: "To buy for next tier",
    help: "How much more you must buy to reach its nearest better tier, of a discount or a deal.",
    cell({ supplier, tiers }, format) {
      const ahead = tiers.filter(hasBetterTier);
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
    label: "Saving by overbuying",
    help: "What you would save by buying units that you do not need. Ask for it as a rebate.",
    cell: overbuyCell,
  },
];

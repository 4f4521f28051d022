import type { Change } from "../changes/change.ts";
import { ROLES, type Role } from "../negotiation/roles.ts";

export { ROLES, type Role };

export const ROLE_LABELS: Record<Role, string> = {
  opening: "Opening ask",
  target: "Target",
  walkAway: "Walk-away",
};

/** The buyer's own work on one supplier. A pick outlives its variant, so that it can be flagged. */
export interface Brief {
  supplier: string;
  /** The id of the variant picked for each role. */
  picks: Partial<Record<Role, string>>;
  /** The buyer's estimate of the supplier's margin, as a fraction. */
  margin?: number;
  notes: string;
}

/** A variant that is made and picked in one step. */
export interface NewPick {
  parentId: string | null;
  name: string;
  changes: Change[];
}

/** What is left out stays as it is, and `null` clears it. */
export interface BriefEdit {
  picks?: Partial<Record<Role, string | NewPick | null>>;
  margin?: number | null;
  notes?: string;
}

export function briefFor(briefs: readonly Brief[], supplier: string): Brief {
  return briefs.find((brief) => brief.supplier === supplier) ?? { supplier, picks: {}, notes: "" };
}

/** Puts a brief in its supplier's place. One that says nothing is dropped. */
export function withBrief(briefs: readonly Brief[], brief: Brief): Brief[] {
  const isEmpty =
    !brief.notes && brief.margin === undefined && ROLES.every((role) => !brief.picks[role]);
  const at = briefs.findIndex(({ supplier }) => supplier === brief.supplier);
  return briefs.toSpliced(at < 0 ? briefs.length : at, 1, ...(isEmpty ? [] : [brief]));
}

/** Where both names have a brief, as a removed supplier may have left one, neither's notes are lost. */
export function renameInBriefs(briefs: readonly Brief[], from: string, to: string): Brief[] {
  const moved = briefs.find(({ supplier }) => supplier === from);
  if (!moved) return [...briefs];
  const there = briefFor(briefs, to);
  return withBrief(
    briefs.filter((brief) => brief !== moved),
    {
      supplier: to,
      picks: { ...there.picks, ...moved.picks },
      margin: moved.margin ?? there.margin,
      notes: [moved.notes, there.notes].filter(Boolean).join("\n\n"),
    },
  );
}

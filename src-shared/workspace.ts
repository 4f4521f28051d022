import type { Brief } from "./brief/brief.ts";
import type { DraftCase } from "./case/types.ts";
import type { Change } from "./changes/change.ts";
import type { Kept } from "./kept/kept.ts";

export interface Variant {
  id: string;
  /** `null` for a variant of the case itself. */
  parentId: string | null;
  name: string;
  notes: string;
  changes: Change[];
}

export interface CaseSummary {
  id: string;
  name: string;
  notes: string;
  /** Changes whenever the tables, units, options or today's purchases do, undo included, and never repeats. */
  revision: string;
  /** Parents come before their children. */
  variants: Variant[];
  briefs: Brief[];
  /** Absent while the case keeps nothing beside its tables. */
  kept?: Kept;
}

export interface StoredCase {
  id: string;
  revision: string;
  data: DraftCase;
  /** Whether "What we buy today" is stored with it. */
  hasToday: boolean;
}

/** All that the left rail shows. Every action returns it anew. */
export interface Workspace {
  cases: CaseSummary[];
  /** What undo and redo would do, such as "Delete variant", or `null`. */
  undo: string | null;
  redo: string | null;
}

/** A baseline, or with `variantId` one of its variants. */
export interface Scenario {
  caseId: string;
  variantId: string | null;
}

/** A variant's ancestors and then itself. It is empty for the baseline. */
export function lineage(variants: readonly Variant[], variantId: string | null): Variant[] {
  const variant = variants.find(({ id }) => id === variantId);
  return variant ? [...lineage(variants, variant.parentId), variant] : [];
}

export function changesOf(variants: readonly Variant[], variantId: string | null): Change[] {
  return lineage(variants, variantId).flatMap((variant) => variant.changes);
}

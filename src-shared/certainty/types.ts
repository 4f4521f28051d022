import type { PricedPlan } from "../pricing/types.ts";

/** One end of a range. The true end lies between `found`, which a checked plan reaches, and `bound`. */
export interface End {
  /** Errs on the wide side. It equals `found` when `proved`. */
  bound: number;
  found: number;
  proved: boolean;
}

export interface Range {
  low: End;
  high: End;
}

export interface SupplierRange extends Range {
  supplier: string;
  plants: (Range & { plant: string })[];
}

export type RangeMeasure = "volume" | "share";

/** The least and the most that each supplier gets, among the plans that cost at most `cap`. */
export interface Ranges {
  measure: RangeMeasure;
  cap: number;
  suppliers: SupplierRange[];
}

/** One supplier's business volume at one plant. */
export interface Holding {
  supplier: string;
  plant: string;
  volume: number;
}

/** A plan, and the business that it moves. `bound` holds for whichever of the two was minimised. */
export interface MovePoint {
  plan: PricedPlan;
  moved: number;
  bound: number;
  proved: boolean;
}

export interface CurvePoint {
  moved: number;
  cost: number;
  saving: number;
  /** Whether no plan that moves as little is cheaper. */
  proved: boolean;
  holdings: Holding[];
}

/** The saving against the business moved, by rising move. The last point is the best plan. */
export interface MoveCurve {
  from: Holding[];
  /** What savings are measured from: the plan that is left if like for like, or else the first point. */
  startCost: number;
  isLikeForLike: boolean;
  points: CurvePoint[];
}

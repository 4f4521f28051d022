import type { PricedPlan } from "../pricing/types.ts";
import type { Threshold } from "./thresholds.ts";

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

/** What one plan costs when it is held through many draws of demand and exchange rates. */
export interface Spread {
  mean: number;
  /** Nine draws in ten cost between these two. */
  low: number;
  high: number;
  /** Each tier that the plan counts on, or that it reaches in some draws and not in others. */
  tiers: (Threshold & { chance: number; isPlanned: boolean })[];
  /** In how many draws the held plan breaks a capacity, lot, order or rule, and the commonest breaks. */
  breakChance: number;
  breaks: { sentence: string; chance: number }[];
}

export interface MarginRow extends Spread {
  margin: number;
  /** Of the best plan with this margin, at the forecast. */
  cost: number;
  proved: boolean;
}

export interface Forecast {
  draws: number;
  /** By rising margin. */
  margins: MarginRow[];
  /** The scenario's own margin, and the one with the lowest mean cost. */
  current: number;
  recommended: number;
}

/** One plan in one world, on the true thresholds. */
export interface InWorld {
  held: number;
  /** What the held plan breaks there. It is priced all the same. */
  breaks: string[];
  /** `null` where the world has no plan. */
  replanned: number | null;
  proved: boolean;
}

export interface StressRow {
  name: string;
  /** Why the world's changes do not fit the case. The row then has no figures. */
  faults: string[];
  plan?: InWorld;
  /** The same without the deal, where there is one. */
  noDeal?: InWorld;
}

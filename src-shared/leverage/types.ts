import type { DealBasis, ScheduleKind } from "../case/types.ts";
import type { Change } from "../changes/change.ts";
import type { Estimate } from "../result.ts";

/** A figure that needs a solve. `reason` is a sentence for the user. */
export type Figure<T> = { state: "pending" } | Settled<T>;

export type Settled<T> =
  | { state: "notApplicable"; reason: string }
  /** The search ended with no answer. */
  | { state: "unknown"; reason: string }
  | ({ state: "ready" } & T);

/** Added to the scenario that was analysed, these changes make the variant behind a figure. */
export interface FromChanges {
  changes: Change[];
}

/** What a change does, once the plan is made anew. */
export interface Effect extends FromChanges {
  /** Below 0 where the change costs money, as matching a rival's higher thresholds can. */
  saving: Estimate;
  /** The supplier's share and revenue in the best plan found after the change. */
  share: number;
  revenue: number;
}

/** All that can move goes to the supplier's rivals. Volumes are business volume. */
export interface MoveAway extends FromChanges {
  moved: number;
  kept: number;
  extraCost: Estimate;
}

export type WalkAway = FromChanges &
  (
    | { possible: true; extraCost: Estimate }
    /** `products` cannot be made without it. It is empty where capacities or rules are the cause. */
    | { possible: false; products: string[]; reason: string; inPart?: MoveAway }
  );

/** A limit on a supplier's business volume, before discount. */
export interface VolumeLimit {
  volume: number;
  /** If not, it is only a bound: write "at least" for captive volume, "at most" for the most. */
  exact: boolean;
}

/** What a tier pays. Only a deal's can pay by the unit or once, and that is in the supplier's currency. */
export interface Reward {
  rate: number;
  perUnit?: number;
  bonus?: number;
}

/** `changes` lower the tier's threshold to what the plan buys. There are none where a deal cannot start so low. */
export interface NextTier extends FromChanges, Reward {
  from: number;
  /** How much more must be bought, in the schedule's basis, with any margin on tiers. */
  distance: number;
  /** `distance` as a fraction of what is bought; `null` where nothing is. */
  fraction: number | null;
  /** What the same purchases would save if the tier were granted now. */
  worth: number;
}

/** `changes` take the tier away. */
export interface Cushion extends FromChanges, Reward {
  from: number;
  /** How far purchases can fall with the tier kept, in the schedule's basis. */
  amount: number;
  /** `amount` as a fraction of what is bought. */
  fraction: number;
  /** How much more the same purchases would cost without this tier, before any re-planning. */
  lossCost: number;
}

/** Where the plan stands on one of a supplier's schedules or deals. */
export interface TierPosition {
  /** Absent for the company schedule. */
  plant?: string;
  deal?: string;
  basis: DealBasis;
  /** The supplier's own, which a spend and its tiers are in. What a tier is worth is in the case's. */
  currency?: string;
  kind: ScheduleKind;
  /** The contract quantity, spend or share at which it is read. */
  amount: number;
  /** `null` where no tier gives more. */
  next: NextTier | null;
  /** `null` where there is no rate to lose: none is reached, or it holds from the first unit. */
  cushion: Cushion | null;
}

/** Unneeded units from this supplier alone, on top of the plan. `changes` give the rebate instead. */
export interface Overbuy extends FromChanges {
  units: number;
  /** After paying for the units and their surplus cost. It is the rebate to ask for. */
  saving: Estimate;
  /** The rebate as extra discount on the plan's purchases: 0.004 is 0.4 points. */
  rebateRate: number;
  purchases: { plant: string; ingredient: string; period?: string; quantity: number }[];
}

export interface LeverageRow {
  supplier: string;
  /** Business volume, share and all that it is paid, in the scenario's plan. */
  volume: number;
  share: number;
  revenue: number;
  /** The least that any valid plan buys from it. */
  captive: VolumeLimit;
  /** The most that a valid plan can buy from it, with no overbuying. */
  most: VolumeLimit;
  /** One more point of discount. */
  onePoint: Figure<Effect>;
  /** It takes the schedules of `like`, the most generous other supplier. */
  match: Figure<Effect & { like: string }>;
  walkAway: Figure<WalkAway>;
  /** One a schedule, the company's first, and then one a deal. */
  tiers: TierPosition[];
  /** `notApplicable` also where overbuying does not pay. */
  overbuy: Figure<Overbuy>;
}

export interface LeverageTable {
  /** The cost of the plan that every figure is measured from, and whether it is proved best. */
  cost: number;
  proved: boolean;
  /** Every supplier, in the case's order. */
  rows: LeverageRow[];
}

/** In solves. A curve's `total` grows as steps are found. */
export interface AnalysisProgress {
  done: number;
  total: number;
}

/** What one unit off the invoice saves the buyer, and takes from the supplier's revenue. */
export interface DiscountWeights {
  cost: number;
  revenue: number;
}

/** One plan, and the range of extra discount over which it is best. 0.01 is one point. */
export interface ResponseStep {
  from: number;
  /** The next step's `from`, or the curve's `upTo`. */
  to: number;
  /** The buyer's cost, and all that the supplier is paid, at `from`. */
  cost: number;
  revenue: number;
  /** The fixed and order costs in `revenue`. Absent where there are none. */
  charges?: number;
  /** Both fall by this much, times their weight, for each whole unit of extra discount. */
  discountedVolume: number;
  /** Absent where both are 1, as they are without payment terms and an adjustment. */
  weights?: DiscountWeights;
  /** The supplier's, before discount. They hold for the whole step. */
  contractVolume: number;
  volume: number;
  quantity: number;
  share: number;
}

export interface ResponseCurve {
  supplier: string;
  /** The end of the range: what was asked for, or less where a rate would reach 100%. */
  upTo: number;
  /** The first is the scenario's own plan. It ends at 0 where the least discount breaks a tie. */
  steps: ResponseStep[];
  /** The first `from` at which the supplier's contract volume grows. */
  breakEven: number | null;
  /** Every solve is done and proved. If not, steps may be missing, and savings are ranges. */
  proved: boolean;
  /** By rising `extra`: a cost that no plan can beat there. */
  bounds: { extra: number; bound: number }[];
}

export const DEFAULT_UP_TO = 0.15;

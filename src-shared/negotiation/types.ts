import type { Role } from "./roles.ts";
import type { Change } from "../changes/change.ts";
import type { Estimate } from "../result.ts";
import type { Sales } from "./sales.ts";

export const DEFAULT_SPLIT = 0.5;
/** How far off the buyer's estimate of the margin is taken to be. */
export const MARGIN_DOUBT = 0.05;

/** Terms, with the figures of the buyer's best plan on them. Money is in the case's currency. */
export interface Package extends Sales {
  changes: Change[];
  /** Against no deal: the best plan on today's terms. */
  saving: Estimate;
}

export type Size = "bold" | "middle" | "small";

export interface Proposal extends Package {
  size: Size;
  profitGain: number;
}

/** One solved plan: its spend with the supplier, and the most that the buyer would pay for that. */
export interface RoomPoint {
  volume: number;
  worth: number;
}

export interface Room {
  supplier: string;
  margin: number;
  split: number;
  today: Sales;
  /** By rising `volume`. Today's plan is one of them. */
  points: RoomPoint[];
  /** The most that the buyer's saving and the supplier's added profit can come to. */
  jointGain: Estimate;
  /** The two sides value money differently, so `jointGain` is an upper bound. */
  isBound: boolean;
  /** Much of `jointGain` lies in spot sales, which no rebate steers. */
  needsSpot: boolean;
  /** The same with a margin that is lower, and higher, than the estimate. */
  shifted: { margin: number; jointGain: Estimate }[];
  /** The boldest first. Empty where there is no room. */
  proposals: Proposal[];
  positions: Partial<Record<Role, Package>>;
  /** Where there is no room: all that can move goes to its rivals. */
  threat?: Package;
}

export type LeverKind = "rate" | "days" | "prices" | "bonus" | "threshold";

export interface EqualOffer extends Package {
  lever: LeverKind;
}

/** What one step of a lever is worth to the buyer, in money and in extra discount. */
export type ExchangeRate = { worth: number; points: number } & (
  | { lever: "rate" }
  | { lever: "days"; days: number }
  | { lever: "prices"; cut: number; items: string[] }
  /** In the supplier's currency. */
  | { lever: "bonus"; amount: number }
  | { lever: "threshold"; cut: number }
);

export interface EqualOffers {
  position: Package;
  offers: EqualOffer[];
  rates: ExchangeRate[];
}

/** The price at which a supplier would win an item. Prices are in its own currency. */
export interface TargetPrice {
  item: string;
  /** Where its price differs by plant or period, the lowest. The others move in step. */
  price: number;
  /** What the plan now spends on the item, or else what the supplier would sell of it. */
  atStake: number;
  /** Absent until it is worked out, and `null` where no price wins the item. */
  won?: ItemWon | null;
}

export interface ItemWon {
  target: number;
  changes: Change[];
  quantity: number;
  /** How much more rebate the buyer then earns from this supplier, and from all others. */
  ownRebates: number;
  rivalRebates: number;
  saving: Estimate;
}

export interface TargetPrices {
  supplier: string;
  /** By falling `atStake`. */
  items: TargetPrice[];
  /** Items with less at stake than any of `items`, which were not worked out. */
  leftOut: number;
}

import type { Way } from "./way.ts";

/** A tier within reach. The first of a ladder asks for nothing: its `from` is 0. */
export interface Level {
  /** Its position among all of the market's options. */
  id: number;
  from: number;
  rate: number;
  /** What it costs on top: the part that a stepped rebate does not pay on, less any bonus. */
  constant: number;
  /** The seller sells nothing at all. */
  isClosed?: boolean;
}

/** What one way brings to one account. `amount` is what the supplier's thresholds measure. */
export interface Piece {
  account: Account;
  amount: number;
  volume: number;
  /** About what its goods cost. It only sets the size of steps. */
  size: number;
  /** The line that it draws on. Its amount and volume are then 0. */
  line?: Line;
  drawn: number;
}

/** A way in figures. */
export interface Route {
  way: Way;
  /** The part of its cost that no discount touches. */
  cost: number;
  pieces: Piece[];
  /** The largest part of it that a plan can take. */
  mostPart: number;
}

/** One end of a band, in figures. */
export interface Corner {
  column: number;
  drawn: number;
  amount: number;
  volume: number;
}

/** As a level, it starts at what its low corner draws, and its rate only tells how cheap it is. */
export interface Band extends Level {
  low: Corner;
  high: Corner;
  /** It buys the same whatever is drawn. */
  isFlat: boolean;
  buysNothing: boolean;
}

/** A source whose volume follows what is drawn from it in several straight bands. */
export interface Line {
  id: number;
  account: Account;
  /** What every plan draws. */
  settled: number;
  /** About what a unit costs. */
  price: number;
  /** Its corners hold all of the source's amount and volume, and not just what the routes' pieces leave. */
  isWhole: boolean;
  bands: Band[];
}

/** One plant's business with one seller. */
export interface Account {
  id: number;
  plant: string;
  seller: Seller;
  /** What it gets in every plan. */
  settled: { amount: number; volume: number };
  least: number;
  most: number;
  /** Money per unit of amount, roughly. */
  unitPrice: number;
  /** The plant's own ladder. */
  levels: Level[];
  /** Stands for "takes the company's rate" among the account's options. */
  companyOption: number;
  lines: Line[];
}

/** A supplier that has accounts, or one of its deals, which has one account for all plants. */
export interface Seller {
  id: number;
  supplier: string;
  /** A position among the choices' deals. */
  deal?: number;
  accounts: Account[];
  /** The company's ladder. With an `opening`, it starts with a closed level. */
  levels: Level[];
  /** The column that is 1 where it sells anything. */
  opening?: number;
  /** Its levels and its accounts' options and bands have the ids from `levels[0].id` up to this. */
  endId: number;
}

/** Σ weight × part ≤ most. */
export interface ColumnLimit {
  columns: Int32Array;
  weights: Float64Array;
  most: number;
}

/** The choices in figures: all that the search knows of a case. docs/maintainers/tier-search.md has the words. */
export interface Market {
  settled: Way[];
  settledCost: number;
  needs: Route[][];
  /** Those of all needs, in order. */
  routes: Route[];
  /** All that a plan takes a part of: the routes, then the lines' corners, then the openings. */
  columns: Route[];
  sellers: Seller[];
  accounts: Account[];
  lines: Line[];
  optionCount: number;
  limits: ColumnLimit[];
}

import type { Cliffs } from "../certainty/cliffs.ts";
import type { Doubts, World } from "../certainty/outlook.ts";
import type { Forecast, MoveCurve, Ranges, StressRow } from "../certainty/types.ts";
import type { WorldPart } from "../certainty/world.ts";
import type { Change } from "../changes/change.ts";
import type { Today } from "../comparison/today.ts";
import type { LabReport, LabSettings, ModelFormat } from "../lab/types.ts";
import type { Figure, LeverageTable, ResponseCurve } from "../leverage/types.ts";
import type { Settled } from "../leverage/types.ts";
import type { EqualOffers, Package, Room, TargetPrices } from "../negotiation/types.ts";
import type { TierCourse } from "../periods/mid-year.ts";
import type { Estimate, Formulation, Result } from "../result.ts";
import type { Scenario } from "../workspace.ts";
import type { FileContent, InLane } from "./messages.ts";

type AboutSupplier = Scenario & InLane & { supplier: string; improve?: boolean };

export interface Answer {
  baseline: Result;
  /** `null` when the scenario is the baseline itself. */
  variant: Result | null;
  /** `null` without a variant, or where a side has no plan. */
  saving: Estimate | null;
  /** Where the variant changes the world. `saving` is then a mere difference in cost. */
  world?: WorldPart;
}

/** A scenario, and what it is measured from: by default the baseline. */
export interface Measured extends Scenario {
  from?: "baseline" | "parent";
}

export interface RuleCost {
  /** The position in the scenario's `rules`. */
  row: number;
  /** The saving if this rule alone were dropped; `null` where the solve found no plan in time. */
  saving: Estimate | null;
}

/** The handlers that solve and analyse. */
export interface SolveHandlers {
  /**
   * Solves a scenario as it is stored, and the baseline that it is compared with. A result kept by
   * `lane.finish` comes back as it is, unproved, unless `improve` asks to search on from it.
   */
  "solve.answer"(request: Scenario & InLane & { improve?: boolean }): Answer;
  "solve.ruleCosts"(request: Scenario & InLane): RuleCost[];
  /**
   * One row a supplier, measured from the scenario's plan; refused as `invalid` if it has none.
   * `leverageTable` events bring the table as it fills. Its solves are stored, and yield to others.
   * `improve` searches on from those that were not proved. `first` is worked out before the other suppliers.
   */
  "leverage.table"(
    request: Scenario & InLane & { improve?: boolean; first?: string },
  ): LeverageTable;
  /**
   * One supplier's response to extra discount, from 0 to `upTo` (by default 0.15). It is never
   * `pending`. `responseCurve` events bring the curve so far. Read it with `leverage/curve.ts`.
   */
  "leverage.response"(
    request: Scenario & InLane & { supplier: string; upTo?: number; improve?: boolean },
  ): Figure<ResponseCurve>;
  /**
   * Which tiers are on course, at risk or out of reach after the periods that are over, and what
   * saving each would take. `tierCourses` events bring the list as it fills.
   */
  "midYear.tiers"(request: Scenario & InLane & { improve?: boolean }): TierCourse[];
  /** As `solve.answer`, but the answer's `baseline` is whatever the scenario is measured from. */
  "certainty.measure"(request: Measured & InLane): Answer;
  /**
   * Each share's range among the plans that cost at most `almost`, in money, more than the best.
   * The side `before` is what the scenario's saving is measured from, in the scenario's own world.
   */
  "certainty.ranges"(
    request: Measured & InLane & { side: "before" | "after"; almost: number },
  ): Ranges;
  /** The saving against the business moved: from the side `before`, or from today's purchases. */
  "certainty.upheaval"(request: Measured & InLane & { fromToday?: boolean }): MoveCurve;
  /** What a small fall in demand would lose in discounts; `null` for nothing. */
  "certainty.cliffs"(request: Scenario & InLane): Cliffs | null;
  /** The plan, and those with other margins on tiers, each held through the same seeded draws. */
  "certainty.forecast"(request: Scenario & InLane & { doubts: Doubts }): Forecast;
  /** The plan in each world, held and re-planned, beside the side `before` where there is a deal. */
  "certainty.stress"(request: Measured & InLane & { worlds: World[] }): StressRow[];
  /** The room for a deal at this margin, with proposals that give the buyer `split` of the gain. */
  "negotiate.room"(request: AboutSupplier & { margin: number; split?: number }): Settled<Room>;
  /** Other packages that save as much as these changes do, and what each lever is worth. */
  "negotiate.equalOffers"(request: AboutSupplier & { changes: Change[] }): Settled<EqualOffers>;
  /** Terms on top of their offer that save this much against no deal. */
  "negotiate.reply"(
    request: AboutSupplier & { theirs: Change[]; saving: number; margin?: number },
  ): Settled<Package>;
  /** `targetPrices` events bring the list as it fills. */
  "negotiate.targetPrices"(request: AboutSupplier): Settled<TargetPrices>;
  /** As `solve.answer`, for changes to the scenario that are no stored variant. */
  "negotiate.value"(request: Scenario & InLane & { changes: Change[]; improve?: boolean }): Answer;
  /** Those purchases on the baseline's terms; `null` where the case has none. */
  "today.price"(request: InLane & { caseId: string; locale?: string }): Today | null;
  /** Solves afresh and stores nothing. `labReport` events bring the report as it fills. */
  "lab.run"(request: Scenario & InLane & LabSettings): LabReport;
  /** Refused as `invalid` if the model cannot state the scenario. */
  "lab.export"(request: Scenario & { model: Formulation; format: ModelFormat }): FileContent;
  /** "Good enough": the lane's call returns now, with the best plans so far. */
  "lane.finish"(request: InLane): null;
  /** The lane's call fails as `cancelled`. */
  "lane.cancel"(request: InLane): null;
}

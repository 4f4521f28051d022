import type { CaseIndex } from "#shared/case/case-index.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { SolveDetails } from "#shared/result.ts";
import type { Budget } from "../budget.ts";
import type { EarlierProof } from "./earlier-proof.ts";
import type { Incumbent } from "./incumbent.ts";

/** What every method of solving is given. It leaves its plans and bounds with the incumbent. */
export interface Search {
  index: CaseIndex;
  incumbent: Incumbent;
  budget: Budget;
  gap: number;
  /** Plans to start from. They may belong to other cases. */
  starts: Plan[];
  proof?: EarlierProof;
}

/** What a method says of its turn. */
export interface Found {
  details: SolveDetails;
  /** `true` on proof that the case has no plan. */
  isInfeasible: boolean;
  /** A plan of a simpler case, for the next method to start from. */
  lead?: Plan;
}

import type { CaseIndex } from "#shared/case/case-index.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { Budget } from "../budget.ts";
import type { StartPartner } from "../decomposition/partner.ts";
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
  startPartner?: StartPartner;
  /** Lets another method have a turn at a proof that is slow to come. */
  askOtherMethod?(budget: Budget): void;
}

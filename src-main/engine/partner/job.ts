import type { Case } from "#shared/case/types.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { SolveDetails } from "#shared/result.ts";

/** Plain data, for another thread. */
export interface PartnerJob {
  case: Case;
  gap: number;
  /** The best so far. */
  plan?: Plan;
  /** Where the solve is a tier search: its size, and the best multipliers for the whole market. */
  tiers?: { columns: number; multipliers: Float64Array };
}

/** What one thread tells the other. A bound holds for the whole case. */
export interface News {
  plan?: Plan;
  bound?: number;
  /** Of the method that has just ended with a proof. */
  details?: SolveDetails;
}

/** One end of the line between the two threads. Neither call waits. */
export interface Channel {
  take(): News | undefined;
  send(news: News): void;
}

export type StartPartner = (job: PartnerJob) => Channel & { stop(): void };

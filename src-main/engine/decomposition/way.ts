import type { Source } from "#shared/case/case-index.ts";
import type { Production } from "#shared/pricing/types.ts";

export interface Buy {
  source: Source;
  spot: boolean;
  quantity: number;
}

/** One way to meet a need in full. */
export interface Way {
  run?: Production;
  buys: Buy[];
  /** What its unused goods cost, beyond their price. */
  surplusCost?: number;
}

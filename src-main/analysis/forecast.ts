import { indexOf } from "#shared/case/case-index.ts";
import type { Doubts } from "#shared/certainty/outlook.ts";
import type { Forecast } from "#shared/certainty/types.ts";
import { distinct, greatest } from "#shared/collections.ts";
import { isCheaper } from "#shared/pricing/tolerance.ts";
import { hasPlan } from "#shared/result.ts";
import { bare } from "./compare.ts";
import type { Solved } from "./near-plans.ts";
import type { Solve } from "./solve.ts";
import type { Study } from "./study.ts";

const MARGINS = [0, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3];

/** A margin far beyond any likely fall in demand buys nothing. */
function marginsFor({ data }: Solved, { demand, products }: Doubts): number[] {
  const index = indexOf(data);
  const hasTiers =
    index.schedules.some(({ kind }) => kind === "all-units") ||
    index.deals.some(({ basis }) => basis !== "share");
  const widest = Math.max(0.02, 2 * (demand + greatest(products, ({ spread }) => spread)));
  return hasTiers ? MARGINS.filter((margin) => margin <= widest) : [];
}

/** Plans with several margins on tiers, holds each plan through the same draws, and picks the best. */
export async function forecast(
  solve: Solve,
  study: Study,
  solved: Solved,
  doubts: Doubts,
): Promise<Forecast> {
  const { data, plan: own } = solved;
  const current = data.options.tierMargin ?? 0;
  const tried = distinct([current, ...marginsFor(solved, doubts)]).sort((a, b) => a - b);
  const rows = await Promise.all(
    tried.map(async (margin) => {
      const terms = { ...data, options: { ...data.options, tierMargin: margin } };
      const plan =
        margin === current
          ? own
          : await solve({ case: terms, near: bare(own), skipExplanation: true });
      if (!hasPlan(plan)) return [];
      const spread = await study("spread", { case: data, plan: bare(plan), doubts });
      return [{ ...spread, margin, cost: plan.cost, proved: plan.status === "optimal" }];
    }),
  );
  const margins = rows.flat();
  // Between equals the margin in force stays, and else the smaller one wins.
  const best = margins
    .toSorted((a, b) => Number(b.margin === current) - Number(a.margin === current))
    .reduce((least, row) => (isCheaper(row.mean, least.mean) ? row : least));
  const draws = Math.min(...margins.map((row) => row.draws));
  return { draws, margins, current, recommended: best.margin };
}

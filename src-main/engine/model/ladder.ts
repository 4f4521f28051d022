import type { Rebate } from "./all-units.ts";

/**
 * Each step saves its increase in rate. Captive volume earns it straight from the binaries, so the
 * big-M covers only the volume that can move:
 *
 *     saving[k] = (rate[k] − rate[k − 1]) × (captive × earned[k] + movable[k])
 *     movable[k] ≤ movable[k − 1] ≤ … ≤ spend − least
 *     movable[k] ≤ (most − least) × earned[k]
 */
export const addLadderRebate: Rebate = ({ program }, { spend, paid }, steps) => {
  const room = spend.most - spend.least;
  let below = spend.value.minus(spend.least);
  let rateBelow = 0;
  for (const { rate, earned } of steps) {
    const increase = rate - rateBelow;
    rateBelow = rate;
    program.addCost(earned, -increase * (spend.least - paid));
    if (!earned.isConstant && room > 0) {
      const movable = program.variable("discounted", room);
      program.atMost("ladder", movable, below);
      program.atMost("rate_earned", movable.minus(earned, room), 0);
      below = movable;
    }
    program.addCost(below, -increase);
  }
};

import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { generateCase } from "../../bench/generator.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { choicesOf } from "../engine/decomposition/choices.ts";
import { marketOf } from "../engine/decomposition/market.ts";
import { figuresOf } from "../engine/decomposition/partner.ts";
import { Relaxation } from "../engine/decomposition/relaxation.ts";
import { partnerIn } from "./partner-thread.ts";

const start = partnerIn(new URL("./worker.ts", import.meta.url));

test.skipIf(!start)("a partner sends tiers of the market that it was given", async () => {
  const index = indexOf(generateCase("flexible", 1));
  const market = marketOf(index, choicesOf(index));
  const costs = new Float64Array(market.routes.map(({ cost }) => cost));
  const partner = start({
    market: figuresOf(market),
    unitPrices: new Relaxation(market).unitPrices,
    costs,
  });
  let terms;
  while (!(terms = partner.take())) await sleep(20);
  partner.stop();
  expect(terms.company.some(({ rate }) => rate > 0)).toBe(true);
  for (const { id, levels } of market.sellers) expect(levels).toContainEqual(terms.company[id]);
});

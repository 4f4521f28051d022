import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { generateCase } from "../../bench/generator.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { marketOf } from "../engine/decomposition/market.ts";
import { choicesOf } from "../engine/decomposition/choices.ts";
import { Relaxation } from "../engine/decomposition/relaxation.ts";
import type { News, PartnerJob } from "../engine/partner/job.ts";
import { expectSameCost, solved } from "../engine/testing/solving.ts";
import { partnerIn } from "./partner-thread.ts";

const start = partnerIn(new URL("./worker.ts", import.meta.url));

async function newsUntil(job: PartnerJob, isEnough: (news: News) => unknown): Promise<News> {
  const partner = start(job);
  const known: News = {};
  while (!isEnough(known)) {
    const news = partner.take();
    if (!news) await sleep(20);
    else Object.assign(known, news, { plan: news.plan ?? known.plan });
  }
  partner.stop();
  return known;
}

describe.skipIf(!start)("a partner", () => {
  test("proves a small case with the general model", async () => {
    const data = generateCase("paper", 1, { products: 10, tiers: 2 });
    const { plan, bound } = await newsUntil({ case: data, gap: 1e-6 }, (news) => news.details);
    const { cost } = await solved(data);
    expectSameCost(pricePlan(data, plan).plan.cost, cost);
    expectSameCost(bound, cost);
  });

  test("sends plans that earn discounts beside a large tier search", async () => {
    const data = generateCase("tender", 1);
    const market = marketOf(indexOf(data), choicesOf(indexOf(data)));
    const tiers = {
      columns: market.columns.length,
      multipliers: new Relaxation(market).multipliersAt([]),
    };
    const { plan } = await newsUntil({ case: data, gap: 1e-6, tiers }, (news) => news.plan);
    expect(pricePlan(data, plan).plan.parts.discount).toBeGreaterThan(0);
  });
});

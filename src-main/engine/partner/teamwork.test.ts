import { afterEach, expect, test, vi } from "vitest";
import { generateCase } from "../../../bench/generator.ts";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import { Budget } from "../budget.ts";
import { solve } from "../solve.ts";
import { solved } from "../testing/solving.ts";
import type { News } from "./job.ts";

const data = generateCase("paper", 2, { tiers: 3 });
const best = await solved(data);
const details = { ...best.details, model: "partner" };

/** Solves with a partner that says these things at once. */
async function beside(...script: News[]) {
  vi.spyOn(Budget.prototype, "secondsUsed", "get").mockReturnValue(0.5);
  const [send, stop] = [vi.fn(), vi.fn()];
  const startPartner = () => ({ take: () => script.shift(), send, stop });
  const result = await solve({ case: data, settings: DEFAULT_SETTINGS }, { startPartner });
  expect(stop).toHaveBeenCalledOnce();
  return { result, send };
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test("a partner's proof ends the solve", async () => {
  const { result } = await beside({ plan: best, bound: best.bound, details });
  expect(result).toMatchObject({ status: "optimal", cost: best.cost, details });
});

test("the solve tells its partner of its bound, and refuses a plan that fails the check", async () => {
  const { result, send } = await beside({ plan: { ...best, purchases: best.purchases.slice(1) } });
  expect(result).toMatchObject({
    status: "optimal",
    cost: best.cost,
    details: { model: "tier search" },
  });
  expect(send.mock.lastCall[0].bound).toBeGreaterThan(0.9 * best.cost);
});

test("a partner's false bound proves nothing", async () => {
  vi.stubEnv("COUNTEROFFER_STRICT", "");
  vi.spyOn(console, "error").mockImplementation(() => undefined);
  const { result } = await beside({ bound: 2 * best.cost, details });
  expect(result.cost).toBeCloseTo(best.cost, -2);
  expect(result.details.model).not.toBe("partner");
});

test("a partner in the first release's form, which only gives tiers, does no harm", async () => {
  vi.spyOn(Budget.prototype, "secondsUsed", "get").mockReturnValue(0.5);
  const stop = vi.fn();
  const startPartner = () => ({ take: () => ({ accounts: [], sellers: [] }), stop });
  const result = await solve({ case: data, settings: DEFAULT_SETTINGS }, { startPartner });
  expect(result.status).toBe("optimal");
  expect(result.cost / best.cost).toBeCloseTo(1, 5);
  expect(stop).toHaveBeenCalledOnce();
});

import { afterEach, describe, expect, test, vi } from "vitest";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import { GeneralModel } from "./methods/general-model.ts";
import { byPaperModel } from "./methods/paper.ts";
import { byTierSearch } from "./methods/tier-search.ts";
import { caseOf, solved } from "./testing/solving.ts";

vi.mock("./methods/tier-search.ts", { spy: true });
vi.mock("./methods/paper.ts", { spy: true });

const data = caseOf({
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 9.9 },
    { supplier: "Cedar", ingredient: "Resin", price: 9.5 },
  ],
});
const allFrom = (supplier: string) => ({
  production: [{ plant: "Plant", product: "Resin", recipe: null, quantity: 100 }],
  purchases: [{ plant: "Plant", supplier, ingredient: "Resin", quantity: 100, spot: false }],
});
const details = { model: "faulty", variables: 0, binaries: 0, constraints: 0, nodes: 0 };

/** Stands for a method that has forgotten a term: it proves 1000, and its plan is priced at 990. */
function faulty({ incumbent }) {
  incumbent.offer(allFrom("Birch"));
  incumbent.raiseBound(1000);
  return { details, isInfeasible: false };
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.resetAllMocks();
  vi.restoreAllMocks();
});

test("in a test, a bound above a priced plan is an error", async () => {
  vi.stubEnv("COUNTEROFFER_STRICT", "1");
  vi.mocked(byTierSearch).mockImplementation(faulty);
  await expect(solved(data)).rejects.toThrow("The bound 1000 (faulty) is above a plan that costs");
});

describe("for a user, another method takes over", () => {
  async function asUser(more = {}) {
    vi.stubEnv("COUNTEROFFER_STRICT", "");
    const log = vi.spyOn(console, "error").mockImplementation(() => undefined);
    const result = await solved(data, more);
    expect(log).toHaveBeenCalled();
    return result;
  }
  const best = { status: "optimal", cost: 950, bound: 950 };

  test("from the tier search", async () => {
    vi.mocked(byTierSearch).mockImplementation(faulty);
    expect(await asUser()).toMatchObject({ ...best, details: { model: "general" } });
  });

  test("from a model of the paper", async () => {
    vi.mocked(byPaperModel).mockImplementation(faulty);
    const settings = { ...DEFAULT_SETTINGS, formulation: "mp2" };
    expect(await asUser({ settings })).toMatchObject(best);
  });

  test("from a method that denies a plan which exists", async () => {
    vi.mocked(byTierSearch).mockReturnValue(null);
    vi.spyOn(GeneralModel.prototype, "run").mockReturnValue({ details, isInfeasible: true });
    expect(await asUser({ hints: [allFrom("Alder")] })).toMatchObject(best);
  });

  test("from an earlier proof", async () => {
    const earlier = [{ case: data, plan: allFrom("Birch"), bound: 1000 }];
    expect(await asUser({ earlier })).toMatchObject(best);
  });

  test("and with no time left for it, the plan is not called proved", async () => {
    vi.mocked(byTierSearch).mockImplementation(faulty);
    const settings = { ...DEFAULT_SETTINGS, timeLimit: 0 };
    expect(await asUser({ settings })).toMatchObject({ status: "feasible", cost: 990, bound: 0 });
  });
});

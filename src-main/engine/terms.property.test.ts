import { describe, expect, test } from "vitest";
import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import type { Case } from "#shared/case/types.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import { DEFAULT_SETTINGS, hasPlan } from "#shared/result.ts";
import { TERM_IDS, type TermId } from "#shared/terms/list.ts";
import { termsUsed, uses, withoutTerms } from "#shared/terms/used.ts";
import { Budget } from "./budget.ts";
import { TIER_SEARCH } from "./decomposition/coverage.ts";
import { byPlainModel, GeneralModel } from "./methods/general-model.ts";
import { byTierSearch } from "./methods/tier-search.ts";
import { GENERAL_MODEL } from "./model/build.ts";
import { PAPER_MODELS } from "./paper/scope.ts";
import { PROOF_REUSE } from "./search/earlier-proof.ts";
import { Incumbent } from "./search/incumbent.ts";
import { bruteForce } from "./testing/brute-force.ts";
import { expectSameCost, solved } from "./testing/solving.ts";
import { caseAround, GENERATORS } from "./testing/term-cases.ts";

// PROPERTY_RUNS=2000 makes a long hunt of the same properties.
const CASES_A_TERM = Math.ceil(Number(process.env.PROPERTY_RUNS ?? 60) / 20);
const MOST_DRAWS = 3000;
const MOST_LPS = 40;
const quick = { skipExplanation: true };

interface Method {
  accepts(term: TermId): boolean;
  /** Holds the method against the true least cost. `false` if it left this case to another. */
  check(data: Case, least: number): Promise<boolean>;
}

function run(method, quoted: Case) {
  const data = lowered(quoted);
  const budget = new Budget();
  const incumbent = new Incumbent(data, budget, {});
  const found = method({ index: indexOf(data), incumbent, budget, gap: 1e-6, starts: [] });
  incumbent.dropFalseBound();
  return found && incumbent;
}

function proves(method): Method["check"] {
  return async (data, least) => {
    const incumbent = run(method, data);
    if (!incumbent) return false;
    expectSameCost(incumbent.cost, least);
    expectSameCost(incumbent.bound, least);
    return true;
  };
}

async function solves(data: Case, least: number, more = {}): Promise<boolean> {
  const result = await solved(data, { ...quick, ...more });
  expect(result.status).toBe("optimal");
  expectSameCost(result.cost, least);
  return true;
}

function byGeneralModel(search) {
  const general = new GeneralModel();
  try {
    return general.run(search);
  } finally {
    general.dispose();
  }
}

/** The simplification may give only a start, and the solve must then still end at the optimum. */
const METHODS: Record<string, Method> = {
  "the general model": {
    accepts: (term) => GENERAL_MODEL[term] !== "unsupported",
    check: async (data, least) =>
      (await proves(byGeneralModel)(data, least)) && proves(byPlainModel)(data, least),
  },
  "the tier search": {
    accepts: (term) => TIER_SEARCH[term] !== "unsupported",
    check: async (data, least) => {
      const incumbent = run(byTierSearch, data);
      if (!incumbent?.isWithin(1e-6)) return false;
      expectSameCost(incumbent.cost, least);
      return true;
    },
  },
  "the simplification": {
    accepts: () => true,
    check: (data, least) => {
      expect(run(byTierSearch, data)?.bound ?? 0).toBeLessThanOrEqual(least * (1 + 2e-6));
      return solves(data, least);
    },
  },
  "the paper's models": {
    accepts: (term) => PAPER_MODELS[term] === "covered",
    check: async (data, least) => {
      const models = ["mp1", "mp2", ...(indexOf(data).onlyPlant ? ["single"] : [])];
      for (const formulation of models)
        await solves(data, least, { settings: { ...DEFAULT_SETTINGS, formulation } });
      return true;
    },
  },
  "the reuse of a proof": {
    accepts: (term) => PROOF_REUSE[term] !== "unsupported",
    check: async (data, least) => {
      for (const factor of [0.7, 1.4]) {
        const before = withChanges(data, { kind: "scaleThresholds", supplier: "Alder", factor });
        const result = await solved(before, quick);
        if (!hasPlan(result)) return false;
        const earlier = [{ case: before, plan: result, bound: result.bound }];
        await solves(data, least, { earlier });
      }
      return true;
    },
  },
};

test("every term has a generator", () => {
  expect(Object.keys(GENERATORS).sort()).toEqual(TERM_IDS.toSorted());
});

describe.each(TERM_IDS)("with %s", (term) => {
  const known = new Map<string, number | null>();

  /** The least cost, where there is one that the term changes: a method that forgets it then fails. */
  async function leastIfItMatters(data: Case): Promise<number | null> {
    const key = JSON.stringify(data);
    if (known.has(key)) return known.get(key);
    const least = (await bruteForce(data, MOST_LPS)) ?? null;
    const without = least === null ? null : await bruteForce(withoutTerms(data, [term]), MOST_LPS);
    const matters = least !== null && Math.abs(least - (without ?? Infinity)) > 1e-4 * least;
    known.set(key, matters ? least : null);
    return known.get(key);
  }

  const methods = Object.entries(METHODS).filter(([, method]) => method.accepts(term));
  test.each(methods)("%s: the optimum is that of brute force", async (_, { accepts, check }) => {
    let checked = 0;
    for (let seed = 1; checked < CASES_A_TERM && seed < CASES_A_TERM * MOST_DRAWS; seed++) {
      const mixed = caseAround(term, 1e6 * TERM_IDS.indexOf(term) + seed);
      const refused = termsUsed(mixed).filter((each) => !accepts(each));
      const data = withoutTerms(mixed, refused);
      const least = uses(data, term) ? await leastIfItMatters(data) : null;
      if (least !== null && (await check(data, least))) checked++;
    }
    expect(checked).toBe(CASES_A_TERM);
  });
});

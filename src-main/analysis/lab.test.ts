import { expect, test } from "vitest";
import { emptyCase, type Case } from "#shared/case/types.ts";
import { labRemarks, labTables } from "#shared/lab/tables.ts";
import { LAB_MODELS, type LabReport } from "#shared/lab/types.ts";
import { hasPlan, noPlan } from "#shared/result.ts";
import { inspectModel } from "../engine/inspect.ts";
import { solve } from "../engine/solve.ts";
import { runLab, type Instruments } from "./lab.ts";

/** 100 units cost 1,000. With overbuying, 105 reach the tier and cost 840. */
const NEAR_A_TIER: Case = {
  ...emptyCase("Resin"),
  currency: "EUR",
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [{ supplier: "Alder", ingredient: "Resin", price: 10 }],
  discounts: [{ supplier: "Alder", from: 105, rate: 0.2 }],
};
const HERE: Instruments = { inspect: (asked) => inspectModel(asked.case, asked.model), solve };
const ALL = { models: [...LAB_MODELS], timeLimit: 60 };

const cells = (report: LabReport, title: string, label: string) =>
  labTables(report, "en")
    .find((table) => table.title === title)
    ?.rows.find((row) => row.label === label)?.cells;

test("every model proves the same cost, but for MP3, which may overbuy and says so", async () => {
  const report = await runLab(HERE, NEAR_A_TIER, ALL);
  expect(cells(report, "Gap of 0%", "Cost")).toEqual([
    "€1,000",
    "€1,000",
    "€1,000",
    "€840",
    "€1,000",
  ]);
  expect(cells(report, "Gap of 5%", "Gap proved")).toEqual(Array(5).fill("yes"));
  expect(labRemarks(report).join()).toContain("MP3 may buy more than is used");
});

test("each solve is asked for alone, with nothing to start from, and MP1's come last", async () => {
  const asked: unknown[] = [];
  let busy = 0;
  const watched: Instruments["solve"] = async ({ case: data, ...rest }) => {
    asked.push({ busy: ++busy, ...rest });
    return solve({ case: data, ...rest }).finally(() => busy--);
  };
  await runLab({ ...HERE, solve: watched }, NEAR_A_TIER, { models: ["mp1", "auto"], timeLimit: 7 });
  expect(asked).toEqual(
    ["auto", "mp1"].flatMap((formulation) =>
      [1e-6, 0.01, 0.05].map((gap) => ({
        busy: 1,
        settings: { formulation, gap, timeLimit: 7 },
        skipExplanation: true,
      })),
    ),
  );
});

test("a model that cannot state the case gives its reason, and is not solved", async () => {
  const data = { ...NEAR_A_TIER, suppliers: [{ supplier: "Alder", fixedCost: 50 }] };
  const { models } = await runLab(HERE, data, { ...ALL, models: ["auto", "mp2"] });
  expect(models).toMatchObject([
    { model: "mp2", refusal: expect.stringContaining("fixed costs"), size: null, runs: [] },
    { model: "auto", refusal: null, runs: Array(3).fill({ cost: 1050 }) },
  ]);
});

test("a crash, a solve out of time and an unproved plan are each told as what they are", async () => {
  const troubled: Instruments["solve"] = async (request) => {
    const { gap } = request.settings;
    if (gap < 0.01) return null;
    const result = await solve(request);
    if (gap === 0.01 || !hasPlan(result)) return noPlan("unknown", []);
    return { ...result, status: "feasible", bound: 949.99 };
  };
  const report = await runLab({ ...HERE, solve: troubled }, NEAR_A_TIER, {
    ...ALL,
    models: ["mp2"],
  });
  expect(labRemarks(report)[0]).toBe("MP2, gap of 0%: The solver crashed or did not stop.");
  expect(cells(report, "Gap of 1%", "Gap proved")).toEqual(["no plan in time"]);
  expect(cells(report, "Gap of 5%", "Gap proved")).toEqual(["no, only 5.01%"]);
});

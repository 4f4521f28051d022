// The example's whole leverage table, against its solves run cold one after another.
import { leverageTable } from "../src-main/analysis/leverage.ts";
import type { Solve } from "../src-main/analysis/solve.ts";
import { solve } from "../src-main/engine/solve.ts";
import { Pool } from "../src-main/jobs/pool.ts";
import { solveIn } from "../src-main/jobs/solve-task.ts";
import { checkCase } from "../src-shared/case/check-case.ts";
import type { Case } from "../src-shared/case/types.ts";
import { kindOf } from "../src-shared/changes/change.ts";
import { required } from "../src-shared/collections.ts";
import { DEFAULT_SETTINGS, hasPlan } from "../src-shared/result.ts";
import { hardware, median, timed, withService } from "./bench-app.ts";

const ROUNDS = Number(process.argv[2] ?? 3);
/** Solved first on both sides, so that neither time includes the start of a worker. */
const STARTER = {
  demand: [{ product: "Resin", quantity: 1 }],
  offers: ["Alder", "Birch"].map((supplier) => ({ supplier, ingredient: "Resin", price: 1 })),
};

const coldSolve: Solve = (question) =>
  solve({ case: question.case, settings: DEFAULT_SETTINGS, skipExplanation: true });

/** On a new database and new workers, with the plan itself still to solve; then once more, stored. */
function inTheApp(): Promise<{ data: Case; first: number; again: number }> {
  return withService(async (call) => {
    const caseId = required((await call("workspace.get", {})).cases[0]).id;
    const request = { lane: "bench", caseId, variantId: null };
    const file = { name: "starter.json", bytes: new TextEncoder().encode(JSON.stringify(STARTER)) };
    const { focus } = await call("case.open", { file });
    await call("leverage.table", { ...request, caseId: required(focus).caseId });
    const first = await timed(() => call("leverage.table", request));
    const again = await timed(() => call("leverage.table", request));
    const data = required(checkCase((await call("case.get", { caseId })).data).case);
    return { data, first: first.ms, again: again.ms };
  });
}

/** Every case behind the table, with the walk-aways whose answer the app knows without a solve. */
async function casesOf(data: Case): Promise<Case[]> {
  const current = await coldSolve({ case: data });
  if (!hasPlan(current)) throw new Error("The example has no plan.");
  const asked: Case[] = [];
  const recording: Solve = (question) => {
    asked.push(question.case);
    return coldSolve(question);
  };
  const { rows } = await leverageTable(recording, data, current);
  const walkAways = rows.map(({ supplier }) => {
    const change = { kind: "excludeSupplier" as const, supplier };
    return kindOf(change).apply(data, change);
  });
  const others = asked.filter((one) => !one.suppliers.some(({ excluded }) => excluded));
  return [data, ...walkAways, ...others];
}

async function oneAfterAnother(cases: Case[]): Promise<number> {
  const workerFile = new URL("../src-main/jobs/worker.ts", import.meta.url);
  const pool = new Pool({ workerFile, size: 1 });
  const inWorker = solveIn(pool, DEFAULT_SETTINGS);
  await inWorker({ case: required(checkCase(STARTER).case) });
  const { ms } = await timed(async () => {
    for (const one of cases) await inWorker({ case: one, skipExplanation: true });
  });
  await pool.close();
  return ms;
}

const runs = [];
for (let round = 0; round < ROUNDS; round++) runs.push(await inTheApp());
const cases = await casesOf(required(runs[0]).data);
const colds = [];
for (let round = 0; round < ROUNDS; round++) colds.push(await oneAfterAnother(cases));

const [table, cold] = [median(runs.map(({ first }) => first)), median(colds)];
console.log(`${hardware()}; medians of ${ROUNDS}`);
console.log(`${cases.length} solves, cold, one after another: ${cold.toFixed(0)} ms`);
console.log(`The table: ${table.toFixed(0)} ms, ${(table / cold).toFixed(2)} of that (target 0.5)`);
console.log(`The table again, stored: ${median(runs.map(({ again }) => again)).toFixed(0)} ms`);

// The example's whole leverage table, against its solves run cold one after another.
import { leverageTable } from "../src-main/analysis/leverage.ts";
import type { Solve } from "../src-main/analysis/solve.ts";
import { solve } from "../src-main/engine/solve.ts";
import { checkCase } from "../src-shared/case/check-case.ts";
import type { Case } from "../src-shared/case/types.ts";
import { kindOf } from "../src-shared/changes/change.ts";
import { required } from "../src-shared/collections.ts";
import { DEFAULT_SETTINGS, hasPlan } from "../src-shared/result.ts";
import { hardware, median, timed, withService } from "./bench-app.ts";

const ROUNDS = Number(process.argv[2] ?? 3);

const coldSolve: Solve = (question) =>
  solve({ case: question.case, settings: DEFAULT_SETTINGS, skipExplanation: true });

/** On a new database and new workers, with the plan itself still to solve; then once more, stored. */
function inTheApp(): Promise<{ data: Case; first: number; again: number }> {
  return withService(async (call) => {
    const caseId = required((await call("workspace.get", {})).cases[0]).id;
    const request = { lane: "bench", caseId, variantId: null };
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

const runs = [];
for (let round = 0; round < ROUNDS; round++) runs.push(await inTheApp());
const cases = await casesOf(required(runs[0]).data);
const colds = [];
for (let round = 0; round < ROUNDS; round++) {
  const { ms } = await timed(async () => {
    for (const one of cases) await coldSolve({ case: structuredClone(one) });
  });
  colds.push(ms);
}

const [table, cold] = [median(runs.map(({ first }) => first)), median(colds)];
console.log(`${hardware()}; medians of ${ROUNDS}`);
console.log(`${cases.length} solves, cold, one after another: ${cold.toFixed(0)} ms`);
console.log(`The table: ${table.toFixed(0)} ms, ${(table / cold).toFixed(2)} of that (target 0.5)`);
console.log(`The table again, stored: ${median(runs.map(({ again }) => again)).toFixed(0)} ms`);

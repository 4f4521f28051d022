// The example's whole leverage table, against its solves run cold one after another.
import { fileURLToPath } from "node:url";
import { leverageTable } from "#main/analysis/leverage.ts";
import type { Solve } from "#main/analysis/solve.ts";
import { solve } from "#main/engine/solve.ts";
import { writeCaseFile } from "#main/files/case-file.ts";
import type { Case } from "#shared/case/types.ts";
import { kindOf } from "#shared/changes/change.ts";
import { required } from "#shared/collections.ts";
import { DEFAULT_SETTINGS, hasPlan } from "#shared/result.ts";
import { hardware, median, timed, withService, type Call } from "./bench-app.ts";
import { caseIn, rounded, withWorker } from "./speed/runs.ts";

const LAUNCHES = Number(process.argv[2] ?? 5);
const TABLES_A_LAUNCH = 6;
const example = caseIn(fileURLToPath(new URL("../examples/coatings.json", import.meta.url)));

/** The same problem, under which no stored result is found. */
const copyOf = (data: Case, copy: number): Case => ({ ...data, unit: `unit ${copy}` });

/** The cases behind the table, with the walk-aways whose answer the app knows without a solve. */
async function casesOf(data: Case): Promise<Case[]> {
  const asked: Case[] = [];
  const recording: Solve = (question) => {
    asked.push(question.case);
    return solve({ case: question.case, settings: DEFAULT_SETTINGS });
  };
  const current = await solve({ case: data, settings: DEFAULT_SETTINGS });
  if (!hasPlan(current)) throw new Error("The example has no plan.");
  const { rows } = await leverageTable(recording, data, current);
  const walkAways = rows.map(({ supplier }) => {
    const change = { kind: "excludeSupplier" as const, supplier };
    return kindOf(change).apply(data, change);
  });
  return [...walkAways, ...asked.filter((one) => !one.suppliers.some(({ excluded }) => excluded))];
}

async function timeTable(call: Call, data: Case): Promise<number> {
  const { focus } = await call("case.open", { file: writeCaseFile(data) });
  const request = { lane: "bench", caseId: required(focus).caseId, variantId: null };
  await call("solve.answer", request);
  return (await timed(() => call("leverage.table", request))).ms;
}

async function eachCopy(time: (data: Case) => Promise<number>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < TABLES_A_LAUNCH) times.push(await time(copyOf(example, times.length)));
  return times;
}

const cases = await casesOf(example);
const [tables, colds]: [number[][], number[][]] = [[], []];
for (let launch = 0; launch < LAUNCHES; launch++) {
  tables.push(await withService((call) => eachCopy((data) => timeTable(call, data))));
  colds.push(
    await withWorker((inWorker) =>
      eachCopy(async (data) => {
        await inWorker(data);
        const { ms } = await timed(async () => {
          for (const one of cases) await inWorker(one, {}, { skipExplanation: true });
        });
        return ms;
      }),
    ),
  );
}

function row(pick: (times: number[]) => number[]): Record<string, number> {
  const [table, cold] = [median(tables.flatMap(pick)), median(colds.flatMap(pick))];
  return {
    "table (ms)": rounded(table),
    [`${cases.length} solves, cold (ms)`]: rounded(cold),
    "ratio (target 0.5)": rounded(table / cold),
  };
}
console.log(`${hardware()}; medians over ${LAUNCHES} launches`);
console.table({
  "First after a launch": row((times) => times.slice(0, 1)),
  "Later ones": row((times) => times.slice(1)),
});

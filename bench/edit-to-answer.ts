// The time from a what-if edit to its answer on the example, beside the bare solve of the same case.
import { checkCase } from "#shared/case/check-case.ts";
import { namesIn } from "#shared/case/names.ts";
import type { Case } from "#shared/case/types.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { greatest, required, sum } from "#shared/collections.ts";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import { hardware, median, timed, withService } from "./bench-app.ts";

const lane = "bench";

/** Each supplier matches the most generous, has its thresholds lowered, and then gives a point more. */
function editsOf(data: Case): Change[][] {
  return [...namesIn(data).supplier].flatMap((supplier) => {
    const changes: Change[] = [
      { kind: "matchSupplier", supplier },
      { kind: "scaleThresholds", supplier, factor: 0.8 },
      { kind: "shiftRates", supplier, by: 0.01 },
    ];
    return changes.map((_, index) => changes.slice(0, index + 1));
  });
}

const start = performance.now();
const { firstAnswerMs, answers } = await withService(async (call) => {
  const caseId = required((await call("workspace.get", {})).cases[0]).id;
  await call("solve.answer", { caseId, variantId: null, lane });
  const firstAnswerMs = performance.now() - start;
  const data = required(checkCase((await call("case.get", { caseId })).data).case);
  const made = await call("variant.create", { caseId, parentId: null, name: "Ask", changes: [] });
  const variantId = required(made.focus?.variantId);
  const answers = [];
  for (const changes of editsOf(data)) {
    const { ms, value } = await timed(async () => {
      await call("variant.update", { variantId, changes });
      return call("solve.answer", { caseId, variantId, lane });
    });
    answers.push({ ms, cost: required(value.variant?.cost), case: withChanges(data, ...changes) });
  }
  return { firstAnswerMs, answers };
});
// Read before this thread loads a solver of its own, which the app never does.
const peakMegabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;

const { solve } = await import("#main/engine/solve.ts");
await solve({ case: required(answers[0]).case, settings: DEFAULT_SETTINGS });
const bare = [];
for (const answer of answers) {
  const { ms, value } = await timed(() => solve({ case: answer.case, settings: DEFAULT_SETTINGS }));
  if (Math.abs(required(value.cost) - answer.cost) > 2 * DEFAULT_SETTINGS.gap * answer.cost)
    throw new Error(`The app answered ${answer.cost}, and the bare solve ${value.cost}.`);
  bare.push({ ms });
}

const total = (runs: { ms: number }[]): number => sum(runs, ({ ms }) => ms);
const spread = (runs: { ms: number }[]): string =>
  `median ${median(runs.map(({ ms }) => ms)).toFixed(0)} ms, ` +
  `slowest ${greatest(runs, ({ ms }) => ms).toFixed(0)} ms`;
console.log(`${answers.length} edits on ${hardware()}
First start to first plan  ${firstAnswerMs.toFixed(0)} ms
Edit to answer             ${spread(answers)}
Bare solve                 ${spread(bare)}
Ratio of the totals        ${(total(answers) / total(bare)).toFixed(2)} (aim: under 3)
Peak memory                ${peakMegabytes.toFixed(0)} MB (aim: under 500)`);

// Our solver against the paper's MP2, on generated cases and on any case files given.
import { writeFileSync } from "node:fs";
import { Command } from "commander";
import type { Case } from "#shared/case/types.ts";
import { hardware } from "./bench-app.ts";
import { generateCase, type SHAPES } from "./generator.ts";
import { chartOf } from "./speed/chart.ts";
import { compareGrowth } from "./speed/growth.ts";
import { race, type Race } from "./speed/long-solves.ts";
import { compareEdits, compareProofs } from "./speed/proofs.ts";
import { caseIn, withWorker } from "./speed/runs.ts";

/** A file with more demand rows is raced for a good plan rather than for a proof. */
const MOST_ROWS_TO_PROVE = 200;

const command = new Command("npm run bench --")
  .argument("[files...]", "JSON cases; FILE=COST gives a large one's best known cost")
  .option("--seeds <count>", "generated cases of each small shape", Number, 3)
  .option("--large-seeds <count>", "generated cases of each large shape", Number, 1)
  .option("--first-seed <number>", "where the seeds start", Number, 1)
  .option("--time-limit <seconds>", "for each solve", Number, 60)
  .option("--only <parts...>", "any of: proofs edits races growth")
  .option("--chart <file>", "write cost against time as SVG")
  .parse();
const { seeds, largeSeeds, firstSeed, timeLimit, only, chart } = command.opts<{
  seeds: number;
  largeSeeds: number;
  firstSeed: number;
  timeLimit: number;
  only?: string[];
  chart?: string;
}>();

const generated = (count: number, ...shapes: (keyof typeof SHAPES)[]): Case[] =>
  shapes.flatMap((shape) =>
    Array.from({ length: count }, (_, at) => generateCase(shape, firstSeed + at)),
  );
const bestKnown = new Map<Case, number>();
const files = command.args.map((argument) => {
  const [, path = argument, cost] = /^(.*)=([\d.]+)$/.exec(argument) ?? [];
  const data = caseIn(path);
  if (cost) bestKnown.set(data, Number(cost));
  return data;
});
const isSmall = (data: Case): boolean => data.demand.length <= MOST_ROWS_TO_PROVE;
const small = [...files.filter(isSmall), ...generated(seeds, "paper", "flexible", "tender")];
const large = [
  ...files.filter((data) => !isSmall(data)),
  ...generated(largeSeeds, "large", "huge"),
];
const wants = (part: string, cases: Case[]): boolean =>
  cases.length > 0 && (only?.includes(part) ?? true);

console.log(`On ${hardware()}\n`);
await withWorker(async (solve) => {
  // A worker in the app has solved before, so both sides start with their code compiled.
  for (const formulation of ["auto", "mp2"] as const)
    await solve(generateCase("flexible", 0), { formulation, timeLimit: 2 });
  if (wants("proofs", small)) await compareProofs(solve, small, timeLimit);
  if (wants("edits", small)) await compareEdits(solve, small);
  const races: Race[] = [];
  for (const data of wants("races", large) ? large : [])
    races.push(await race(solve, data, timeLimit, bestKnown.get(data)));
  if (chart) writeFileSync(chart, chartOf(races));
  const [smaller, larger] = large;
  if (smaller && larger && wants("growth", large)) await compareGrowth(solve, smaller, larger);
});

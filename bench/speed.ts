// Our solver with each kind of term, beside native solvers and the paper's MP2, on generated cases and any files given.
import { writeFileSync } from "node:fs";
import { Command, Option } from "commander";
import type { Case } from "#shared/case/types.ts";
import { hardware } from "./bench-app.ts";
import { generateCase, type SHAPES } from "./generator.ts";
import { chartOf } from "./speed/chart.ts";
import { compareGrowth } from "./speed/growth.ts";
import { race, type Race } from "./speed/long-solves.ts";
import { compareEdits, compareProofs } from "./speed/proofs.ts";
import { builtWorker, caseIn, withWorker } from "./speed/runs.ts";
import { seedsFrom, TERM_SETS, type TermSet } from "./speed/term-cases.ts";
import { compareTerms } from "./speed/term-table.ts";

/** A file with more demand rows is raced for a good plan rather than for a proof. */
const MOST_ROWS_TO_PROVE = 200;

const command = new Command("npm run bench --")
  .argument("[files...]", "JSON cases; FILE=COST gives a large one's best known cost")
  .option(
    "--seeds <count>",
    "generated cases of each small shape: 20 for the terms, else 3",
    Number,
  )
  .option("--peer-seeds <count>", "how many of those scip and highs solve too", Number, 2)
  .addOption(
    new Option("--terms <names...>", "rows of the table of terms").choices(Object.keys(TERM_SETS)),
  )
  .option("--large-seeds <count>", "generated cases of each large shape", Number, 1)
  .option("--first-seed <number>", "where the seeds start", Number, 1)
  .option("--time-limit <seconds>", "for each solve: 10 for the terms, else 60", Number)
  .option("--only <parts...>", "any of: terms proofs edits races growth")
  .option("--chart <file>", "write cost against time as SVG")
  .parse();
const options = command.opts<{
  seeds?: number;
  peerSeeds: number;
  terms?: TermSet[];
  largeSeeds: number;
  firstSeed: number;
  timeLimit?: number;
  only?: string[];
  chart?: string;
}>();
const { seeds = 3, largeSeeds, firstSeed, timeLimit = 60, only, chart } = options;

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
  if (seeds > 0 && (only?.includes("terms") ?? true))
    await compareTerms(solve, {
      shapes: ["flexible", "tender"],
      sets: options.terms ?? (Object.keys(TERM_SETS) as TermSet[]),
      seeds: seedsFrom(firstSeed, options.seeds ?? 20),
      peerSeeds: options.peerSeeds,
      timeLimit: options.timeLimit ?? 10,
    });
  await solve(generateCase("flexible", 0), { formulation: "mp2", timeLimit: 2 });
  if (wants("proofs", small)) await compareProofs(solve, small, timeLimit);
  if (wants("edits", small)) await compareEdits(solve, small);
  const races: Race[] = [];
  for (const data of wants("races", large) ? large : [])
    races.push(await race(solve, data, timeLimit, bestKnown.get(data)));
  if (chart) writeFileSync(chart, chartOf(races));
  const [smaller, larger] = large;
  if (smaller && larger && wants("growth", large)) await compareGrowth(solve, smaller, larger);
}, builtWorker());

import type { Case } from "#shared/case/types.ts";
import { sum } from "#shared/collections.ts";
import { generateCase } from "../generator.ts";
import {
  describe,
  expectAgreement,
  gapOf,
  outcomeOf,
  percent,
  summary,
  SUMMARY_KEY,
  type Outcome,
} from "./outcome.ts";
import { peersAtHand, solveByPeers } from "./peers.ts";
import { geometricMean, rounded, type Solver } from "./runs.ts";
import { caseWith, caseWithout, seedsFrom, type Shape, type TermSet } from "./term-cases.ts";

interface Bench {
  ours: Solver;
  release: Solver;
  firstSeed: number;
  files: { read(): Case; best: number }[];
}

const SMALL: Shape[] = ["flexible", "tender"];
const RELEASED_TERMS: TermSet[] = [
  "orders",
  "price breaks",
  "stepped rebates",
  "fixed costs",
  "few suppliers",
  "two sources",
];

const totalOf = (outcomes: Outcome[]): number => rounded(sum(outcomes, ({ seconds }) => seconds));
const ratios = (slow: Outcome[], fast: Outcome[]): number[] =>
  slow.map(({ seconds }, at) => seconds / (fast[at]?.seconds ?? NaN));

async function solveAll(solve: Solver, cases: Case[], timeLimit: number): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const data of cases) outcomes.push(await outcomeOf(solve, data, timeLimit));
  return outcomes;
}

async function both(
  bench: Bench,
  data: Case,
  limit: number,
  releaseLimit = limit,
): Promise<[Outcome, Outcome]> {
  const pair: [Outcome, Outcome] = [
    await outcomeOf(bench.ours, data, limit),
    await outcomeOf(bench.release, data, releaseLimit),
  ];
  expectAgreement(data, pair);
  return pair;
}

async function pairsOf(
  bench: Bench,
  cases: Case[],
  limit: number,
  releaseLimit = limit,
): Promise<[Outcome[], Outcome[]]> {
  const pairs: [Outcome, Outcome][] = [];
  for (const data of cases) pairs.push(await both(bench, data, limit, releaseLimit));
  return [pairs.map(([ours]) => ours), pairs.map(([, release]) => release)];
}

/** It comes first, so that the process's peak memory is that of our solve. */
async function core(bench: Bench): Promise<void> {
  const rows: Record<string, object> = {};
  for (const shape of ["huge", "large"] as const) {
    const data = generateCase(shape, bench.firstSeed);
    const ours = await outcomeOf(bench.ours, data, 10);
    const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
    const release = await outcomeOf(bench.release, data, 10);
    expectAgreement(data, [ours, release]);
    rows[`${shape}, at 10 s`] = {
      Ours: describe(ours),
      Release: describe(release),
      "Our plan against its": percent(ours.cost / release.cost - 1),
      ...(shape === "huge" && { "Peak memory (MB)": megabytes }),
    };
  }
  for (const shape of ["paper", "tender"] as const) {
    const cases = seedsFrom(bench.firstSeed, 20).map((seed) => generateCase(shape, seed));
    const [ours, release] = await pairsOf(bench, cases, 5);
    rows[shape] = {
      Ours: summary(ours),
      Release: summary(release),
      "Times as fast": rounded(geometricMean(ratios(release, ours))),
    };
  }
  console.log(SUMMARY_KEY);
  console.table(rows);
}

/** The release gets 6 s. Where that is not enough it counts as 6 s, and the true ratio is higher. */
async function terms(bench: Bench): Promise<void> {
  const rows: Record<string, object> = {};
  const [faster, slower]: [number[], number[]] = [[], []];
  for (const shape of SMALL)
    for (const set of RELEASED_TERMS) {
      const seeds = seedsFrom(bench.firstSeed, 6);
      const cases = seeds.map((seed) => caseWith(shape, seed, set));
      const [first, release] = await pairsOf(bench, cases.slice(0, 2), 20, 6);
      const ours = [...first, ...(await solveAll(bench.ours, cases.slice(2), 20))];
      const plain = await solveAll(
        bench.ours,
        seeds.map((seed) => caseWithout(shape, seed, set)),
        20,
      );
      faster.push(...ratios(release, ours));
      slower.push(...ratios(ours, plain));
      rows[`${shape}, ${set}`] = {
        Ours: summary(ours),
        Release: summary(release),
        "Times as fast, on its seeds": rounded(geometricMean(ratios(release, ours))),
        "Times our time without the term": rounded(geometricMean(ratios(ours, plain))),
      };
    }
  console.log(SUMMARY_KEY);
  console.table(rows);
  console.log(`At least ${rounded(geometricMean(faster))} times as fast as the release.`);
  console.log(`${rounded(geometricMean(slower))} times our time without the term.`);
}

/** Native HiGHS gets only our own time and a little more: enough to see whether it is ever the faster. */
async function tail(bench: Bench): Promise<void> {
  const cases = seedsFrom(bench.firstSeed, 60).map((seed) => generateCase("flexible", seed));
  const [ours, release] = await pairsOf(bench, cases, 15);
  console.log(SUMMARY_KEY);
  console.table({
    Ours: { Seeds: summary(ours), "In all (s)": totalOf(ours) },
    Release: { Seeds: summary(release), "In all (s)": totalOf(release) },
  });
  const highs = peersAtHand().filter(({ name }) => name === "HiGHS");
  if (highs.length === 0) return console.log("highs is not on the path.");
  let beaten = 0;
  for (const [at, data] of cases.entries()) {
    const seconds = ours[at]?.seconds ?? 0;
    const [native] = await solveByPeers(highs, data, seconds + 0.1);
    if (native?.isProved && native.seconds < seconds) beaten++;
  }
  console.log(`Native HiGHS is faster on ${beaten} of ${cases.length}.`);
}

async function large(bench: Bench): Promise<void> {
  const rows: Record<string, object> = {};
  for (const set of RELEASED_TERMS) {
    const [ours, release] = await both(bench, caseWith("large", bench.firstSeed, set), 10);
    rows[`${set}, at 10 s`] = {
      Ours: describe(ours),
      Release: describe(release),
      "Our gap over its": rounded(gapOf(ours) / gapOf(release)),
      "Our plan against its": percent(ours.cost / release.cost - 1),
    };
  }
  console.table(rows);
}

async function given(bench: Bench): Promise<void> {
  for (const { read, best } of bench.files) {
    const data = read();
    const [ours, release] = await both(bench, data, 60);
    const row = (outcome: Outcome): object => ({
      [`${data.name}, at 60 s`]: describe(outcome),
      "Above the best known": percent(outcome.cost / best - 1),
    });
    console.table({ Ours: row(ours), Release: row(release) });
  }
}

async function quotes(bench: Bench): Promise<void> {
  const peers = peersAtHand();
  const rows: Record<string, object> = {};
  for (const shape of SMALL)
    for (const set of ["deals", "lots", "intermediates"] as const) {
      const data = caseWith(shape, bench.firstSeed, set);
      const outcomes = [
        await outcomeOf(bench.ours, data, 10),
        ...(await solveByPeers(peers, data, 10)),
      ];
      expectAgreement(data, outcomes);
      const best = Math.min(...outcomes.map(({ cost }) => cost));
      const names = ["Ours", ...peers.map(({ name }) => name)];
      const cell = (outcome: Outcome): string =>
        describe(outcome) + (outcome.isProved ? "" : `, plan +${percent(outcome.cost / best - 1)}`);
      rows[`${shape}, ${set}`] = Object.fromEntries(
        outcomes.map((outcome, at) => [names[at], cell(outcome)]),
      );
    }
  console.log("With a limit of 10 s. A plan is measured from the best of its row.");
  console.table(rows);
}

export const LINES = { core, terms, tail, large, given, quotes };

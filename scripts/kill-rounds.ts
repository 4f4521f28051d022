// Usage: node scripts/kill-rounds.ts [rounds]. Each round's number is its seed.
import { availableParallelism } from "node:os";
import { killRound, type Round } from "#main/store/testing/kill-round.ts";

const total = Number(process.argv[2] ?? 1000);
if (!Number.isInteger(total) || total < 1) throw new Error("Give a whole number of rounds.");
const seeds = Array.from({ length: total }, (_, index) => index + 1).values();
const passed: Round[] = [];

async function runRounds(): Promise<void> {
  for (const seed of seeds) {
    try {
      passed.push(await killRound(seed));
    } catch (error) {
      console.error(`Round ${seed} failed.`, error);
      process.exitCode = 1;
    }
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, runRounds));
console.table(
  Object.entries(Object.groupBy(passed, ({ work }) => work)).map(([work, rounds]) => ({
    work,
    passed: rounds.length,
    "actions acknowledged": rounds.reduce((sum, round) => sum + round.acknowledged, 0),
    "killed while migrating": rounds.filter((round) => round.midway).length,
  })),
);
console.log(`${passed.length} of ${total} rounds lost nothing.`);

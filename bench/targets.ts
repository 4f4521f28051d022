// This engine beside an earlier release and the native solvers, in one run of about ten minutes.
import { join } from "node:path";
import { Command } from "commander";
import { hardware } from "./bench-app.ts";
import { builtWorker, caseIn, withWorker } from "./speed/runs.ts";
import { LINES } from "./speed/target-lines.ts";

const command = new Command("node bench/targets.ts")
  .argument("[files...]", "further cases to give a minute each, as FILE=BEST_KNOWN_COST")
  .requiredOption("--release <folder>", "a built checkout of the release")
  .option("--first-seed <number>", "where the seeds start", Number, 1)
  .option("--only <lines...>", `any of: ${Object.keys(LINES).join(" ")}`)
  .parse();
const { release, firstSeed, only } = command.opts<{
  release: string;
  firstSeed: number;
  only?: string[];
}>();
const files = command.args.map((argument) => {
  const [, path = argument, best] = /^(.*)=([\d.]+)$/.exec(argument) ?? [];
  return { read: () => caseIn(path), best: Number(best) };
});

console.log(`On ${hardware()}`);
await withWorker(
  (ours) =>
    withWorker(
      async (earlier) => {
        for (const [name, measure] of Object.entries(LINES)) {
          if (only && !only.includes(name)) continue;
          console.log(`\n${name}, from ${Math.round(performance.now() / 1000)} s`);
          await measure({ ours, release: earlier, firstSeed, files });
        }
      },
      join(release, "out", "main", "worker.js"),
    ),
  builtWorker(),
);

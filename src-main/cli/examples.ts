import type { Command } from "commander";
import { packagePath } from "../store/package-root.ts";

/** By command. The first of each stands in the general help too. */
const EXAMPLES: Record<string, string[]> = {
  solve: [
    "examples/coatings.json",
    "examples/tender.json --json --time-limit 30",
    "examples/coatings.json --out plan.xlsx",
  ],
  compare: [
    "examples/coatings.json --changes examples/kestrel-matches.json",
    "examples/coatings.json --changes examples/kestrel-matches.json --within 0.0002",
  ],
  ranges: ["examples/coatings.json --within 0.0001"],
  risk: ["examples/coatings.json --scenarios examples/demand-scenarios.json"],
  leverage: ["examples/coatings.json"],
  response: ["examples/coatings.json --supplier Kestrel --up-to 0.1"],
  ask: ["examples/coatings.json --supplier Kestrel --margin 0.15"],
  tiers: ["examples/seasonal.json"],
  lab: [
    "examples/coatings.json --models mp2,auto",
    "examples/coatings.json --export mp2 --out coatings.lp",
  ],
  convert: [
    "examples/coatings.json --out coatings.xlsx",
    "coatings.xlsx --out coatings.counteroffer",
  ],
  template: ["--out my-case.xlsx"],
  schema: ["> case.schema.json"],
  serve: ["--port 8123 --no-open"],
};

const EXIT_STATUS =
  "Exit status: 0 with a plan, 1 with none, 2 for bad input or usage, 3 for a fault of our own.";

function examplesOf(command: Command): string[] {
  const name = command.name();
  return (EXAMPLES[name] ?? []).map((rest) => `  counteroffer ${name} ${rest}`);
}

function section(lines: string[]): string {
  const text = ["", "Examples:", ...lines].join("\n");
  return text.includes("examples/")
    ? `${text}\n\nThe examples folder is in ${packagePath()}`
    : text;
}

export function addExamples(program: Command): void {
  for (const command of program.commands)
    command.addHelpText("after", section(examplesOf(command)));
  const firsts = program.commands.flatMap((command) => examplesOf(command).slice(0, 1));
  program.addHelpText("after", `${section(firsts)}\n\n${EXIT_STATUS}`);
}

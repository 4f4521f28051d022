import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { messageOf } from "#shared/api/wire.ts";
import { LAB_MODELS, LAB_SECONDS } from "#shared/lab/types.ts";
import { DEFAULT_UP_TO } from "#shared/leverage/types.ts";
import { DEFAULT_SPLIT } from "#shared/negotiation/types.ts";
import type { Formulation } from "#shared/result.ts";
import type { AskFlags } from "./ask.ts";
import { BadInput } from "./bad-input.ts";
import type { CompareFlags } from "./compare.ts";
import { addExamples } from "./examples.ts";
import type { LabFlags } from "./lab.ts";
import type { ServeOptions } from "./serve.ts";
import { withCaseFlags, type ImportFlags } from "./case-flags.ts";
import { numberFlag, parseSeconds, parseWithin } from "./solver-flags.ts";
import { withSolverFlags, type SolverFlags } from "./solver-flags.ts";
import { printJson, printMessage, watchOutput } from "./terminal.ts";

// Commands import their code when they run, so that none pays for another's start-up.

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

function parseModels(text: string): Formulation[] {
  return text.split(",").map((name) => {
    const model = LAB_MODELS.find((each) => each === name.trim());
    if (model) return model;
    throw new InvalidArgumentError(`Name some of ${LAB_MODELS.join(",")}, with commas between.`);
  });
}

const dataDirOption = (): Option =>
  new Option("--data-dir <folder>", "where your cases are kept (or set COUNTEROFFER_DATA_DIR)");

const program = new Command("counteroffer")
  .description("Prepare a supplier negotiation. With no command, opens the app.")
  .version(manifest.version)
  .usage("[options] [command]")
  .helpCommand(true)
  .enablePositionalOptions()
  // A mistyped command arrives as an argument, with its flags unread.
  .argument("[unknown...]")
  .passThroughOptions()
  .showHelpAfterError("Run counteroffer --help for the commands.")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .addOption(dataDirOption())
  .action(async ([unknown]: string[], options: { dataDir?: string }, command: Command) => {
    if (unknown !== undefined) {
      const { refuseCommand } = await import("./unknown-command.ts");
      refuseCommand(command, unknown);
    }
    const { openApp } = await import("./open-app.ts");
    process.exitCode = await openApp(options);
  });

withSolverFlags(program.command("solve"))
  .description("find the cheapest plan")
  .option("--out <file>", "also write the plan as an .xlsx workbook")
  .action(async (paths: string[], flags: SolverFlags & { out?: string }) => {
    const { solveCommand } = await import("./solve.ts");
    process.exitCode = await solveCommand(paths, flags);
  });

withSolverFlags(program.command("compare"))
  .description("solve a case with and without some changes, and show the difference")
  .requiredOption("--changes <file>", "a JSON list of changes")
  .option("--out <file>", "also write the comparison as an .xlsx workbook")
  .option(
    "--within <fraction>",
    "also find the plan that moves least, among those this close to the best cost",
    parseWithin,
  )
  .action(async (paths: string[], flags: CompareFlags) => {
    const { compareCommand } = await import("./compare.ts");
    process.exitCode = await compareCommand(paths, flags);
  });

withSolverFlags(program.command("ranges"))
  .description(
    "show the least and the most that each supplier gets in plans that cost almost the same",
  )
  .option("--within <fraction>", "how much more than the best a plan may cost", parseWithin, 0.001)
  .action(async (paths: string[], flags: SolverFlags & { within: number }) => {
    const { rangesCommand } = await import("./ranges.ts");
    process.exitCode = await rangesCommand(paths, flags);
  });

withSolverFlags(program.command("risk"))
  .description("price the best plan in other worlds, held and re-planned")
  .requiredOption(
    "--scenarios <file>",
    "a JSON list of worlds, each with a name, weight and changes",
  )
  .action(async (paths: string[], flags: SolverFlags & { scenarios: string }) => {
    const { riskCommand } = await import("./risk.ts");
    process.exitCode = await riskCommand(paths, flags);
  });

withSolverFlags(program.command("leverage"))
  .description("show what can be asked of each supplier, and what leaving it costs")
  .action(async (paths: string[], flags: SolverFlags) => {
    const { leverageCommand } = await import("./leverage.ts");
    process.exitCode = await leverageCommand(paths, flags);
  });

withSolverFlags(program.command("response"))
  .description("show what one supplier wins, and you save, for any extra discount")
  .requiredOption("--supplier <name>", "the supplier")
  .option(
    "--up-to <fraction>",
    "the greatest extra discount",
    numberFlag(
      (value) => value > 0 && value < 1,
      "Write a fraction between 0 and 1: 0.15 is 15 points.",
    ),
    DEFAULT_UP_TO,
  )
  .action(async (paths: string[], flags: SolverFlags & { supplier: string; upTo: number }) => {
    const { responseCommand } = await import("./response.ts");
    process.exitCode = await responseCommand(paths, flags);
  });

withSolverFlags(program.command("ask"))
  .description("propose terms by which you and one supplier both gain")
  .requiredOption("--supplier <name>", "the supplier")
  .requiredOption(
    "--margin <fraction>",
    "your estimate of how much of its revenue is profit",
    numberFlag(
      (value) => value >= 0 && value < 1,
      "A margin is a fraction from 0 to below 1: for 15%, write 0.15.",
    ),
  )
  .option(
    "--split <fraction>",
    "your part of the gain",
    numberFlag((value) => value >= 0 && value <= 1, "Write a fraction from 0 to 1: 0.5 is half."),
    DEFAULT_SPLIT,
  )
  .action(async (paths: string[], flags: AskFlags) => {
    const { askCommand } = await import("./ask.ts");
    process.exitCode = await askCommand(paths, flags);
  });

withSolverFlags(program.command("tiers"))
  .description("show which tiers are on course, at risk or out of reach, and what saves each")
  .action(async (paths: string[], flags: SolverFlags) => {
    const { tiersCommand } = await import("./tiers.ts");
    process.exitCode = await tiersCommand(paths, flags);
  });

withCaseFlags(program.command("lab"))
  .description("measure the paper's models and ours on a case, or write one as a file")
  .option("--json", "print only JSON")
  .option("--changes <file>", "a JSON list of changes to make first")
  .option("--time-limit <seconds>", "stop each solve after this long", parseSeconds, LAB_SECONDS)
  .addOption(
    new Option("--models <names>", "the models to measure; auto is ours")
      .argParser(parseModels)
      .default(LAB_MODELS, LAB_MODELS.join(",")),
  )
  .addOption(
    new Option("--export <model>", "write this model to --out, and solve nothing").choices(
      LAB_MODELS,
    ),
  )
  .option("--out <file>", "an .lp or .mps file")
  .action(async (paths: string[], flags: LabFlags) => {
    const { labCommand } = await import("./lab.ts");
    process.exitCode = await labCommand(paths, flags);
  });

withCaseFlags(program.command("convert"))
  .description("write a case as a JSON file or a workbook")
  .requiredOption("--out <file>", "a .counteroffer, .json or .xlsx file")
  .option("--json", "print only JSON, which here is nothing")
  .action(async (paths: string[], { out, ...flags }: ImportFlags & { out: string }) => {
    const { convertCommand } = await import("./convert.ts");
    await convertCommand(paths, out, flags);
  });

program
  .command("template")
  .description("write a workbook to fill in, with notes and sample rows")
  .requiredOption("--out <file>", "a new .xlsx file")
  .action(async ({ out }: { out: string }) => {
    const { templateCommand } = await import("./convert.ts");
    await templateCommand(out);
  });

program
  .command("schema")
  .description("print the JSON Schema of a case file")
  .action(async () => {
    const { caseSchema } = await import("../files/export/case-schema.ts");
    printJson(caseSchema());
  });

program
  .command("serve")
  .description("run the app in a browser tab, for this computer alone")
  .option("--port <number>", "the port to listen on (default: a free one)", parsePort)
  .addOption(dataDirOption())
  .option("--no-open", "show the address without opening a browser")
  .action(async (_options, command: Command) => {
    const { serve } = await import("./serve.ts");
    await serve(command.optsWithGlobals<ServeOptions>());
  });

for (const command of program.commands)
  command.showHelpAfterError(
    `Run counteroffer ${command.name()} --help for its flags and examples.`,
  );
addExamples(program);
watchOutput();

try {
  await program.parseAsync();
} catch (error) {
  const isBadInput = error instanceof BadInput;
  const message = messageOf(error);
  printMessage(isBadInput ? message : `Counteroffer failed: ${message}`);
  process.exitCode = isBadInput ? 2 : 3;
}

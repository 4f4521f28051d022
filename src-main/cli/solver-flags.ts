import { InvalidArgumentError, Option, type Command } from "commander";
import { DEFAULT_SETTINGS, FORMULATIONS, type SolverSettings } from "#shared/result.ts";
import { withCaseFlags, type ImportFlags } from "./case-flags.ts";

export interface SolverFlags extends SolverSettings, ImportFlags {
  json?: boolean;
  overbuy?: boolean;
}

export function numberFlag(
  isValid: (value: number) => boolean,
  rule: string,
): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? NaN : Number(text);
    if (Number.isFinite(value) && isValid(value)) return value;
    throw new InvalidArgumentError(rule);
  };
}

export const parseSeconds = numberFlag(
  (value) => value > 0,
  "A time limit is a number of seconds above 0.",
);

/** The flags of every command that solves. */
export function withSolverFlags(command: Command): Command {
  const gap = numberFlag(
    (value) => value >= 0 && value < 1,
    "A gap is a fraction below 1: 0.01 is 1%.",
  );
  return withCaseFlags(command)
    .option("--json", "print only JSON")
    .option("--overbuy", "allow buying more than is used, where that is cheaper")
    .option(
      "--gap <fraction>",
      "stop when no plan can be cheaper by more than this",
      gap,
      DEFAULT_SETTINGS.gap,
    )
    .option(
      "--time-limit <seconds>",
      "stop each solve after this long, with its best plan",
      parseSeconds,
    )
    .addOption(
      new Option("--formulation <name>", "the model to solve")
        .choices(FORMULATIONS)
        .default(DEFAULT_SETTINGS.formulation),
    );
}

export const parseWithin = numberFlag(
  (value) => value >= 0 && value <= 1,
  "A tolerance is a fraction of the cost, from 0 to 1: 0.001 is 0.1%.",
);

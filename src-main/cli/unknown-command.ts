import type { Command } from "commander";
import { quoted } from "#shared/case/check-cells.ts";
import { didYouMean } from "#shared/case/problems.ts";
import { BadInput } from "./bad-input.ts";
import { statOf } from "./write-output.ts";

export function refuseCommand(program: Command, word: string): never {
  const names = program.commands.map((command) => command.name());
  const hint = statOf(word)?.isFile()
    ? " To solve this file, put solve before it."
    : didYouMean(word, names);
  throw new BadInput([
    `There is no command ${quoted(word)}.${hint}`,
    "Run counteroffer --help for the commands.",
  ]);
}

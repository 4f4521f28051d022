import { InvalidArgumentError, Option, type Command } from "commander";
import { faultOfQuestionId } from "#shared/import/question-kinds.ts";

export interface ImportFlags {
  decimal?: "point" | "comma";
  /** By the question's id. */
  answer?: Record<string, string>;
  markMade?: boolean;
}

function addAnswer(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, id, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!id || !value) throw new InvalidArgumentError("Write ID=VALUE, as the question shows.");
  const fault = faultOfQuestionId(id);
  if (fault) throw new InvalidArgumentError(fault);
  return { ...earlier, [id]: value };
}

/** The argument and flags of every command that reads a case. */
export function withCaseFlags(command: Command): Command {
  return command
    .argument("<case...>", "a case file, a workbook, or CSV files or their folder")
    .addOption(
      new Option(
        "--decimal <mark>",
        "the decimal mark, where 1,200 could be read both ways",
      ).choices(["point", "comma"]),
    )
    .option(
      "--answer <id=value>",
      "answer a question about a spreadsheet; may be repeated",
      addAnswer,
    )
    .option("--mark-made", "let plants make or buy each ingredient that has a recipe");
}

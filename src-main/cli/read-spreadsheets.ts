import type { FileContent } from "#shared/api/api.ts";
import { checkDraft } from "#shared/case/check-case.ts";
import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { describePlace, describeRemark } from "#shared/import/preview.ts";
import type { Question, SheetPreview } from "#shared/import/preview.ts";
import { runImport } from "../files/import/run-import.ts";
import { BadInput } from "./bad-input.ts";
import type { ImportFlags } from "./case-flags.ts";
import { printMessage, showStatus } from "./terminal.ts";

const MOST_ROWS_LISTED = 20;

function flagFor({ id }: Question, value: string): string {
  return id.startsWith("decimal:") ? `--decimal ${value}` : `--answer ${id}=${value}`;
}

function describeQuestion(question: Question): string {
  const { input, options, answer } = question;
  const ways =
    input === "choice"
      ? options
          .filter(({ value }) => value !== answer)
          .map(({ value, label }) => `${flagFor(question, value)} (${label})`)
      : [flagFor(question, input === "text" ? "NAME" : (options[0]?.value ?? "NUMBER"))];
  if (answer === null) return `${describeRemark(question)} Use ${ways.join(" or ")}.`;
  const label = options.find(({ value }) => value === answer)?.label ?? answer;
  return `${describeRemark(question)} Assumed: ${label}.${ways.length > 0 ? ` Otherwise use ${ways.join(" or ")}.` : ""}`;
}

function describeLeftOut({ place, leftOut, leftOutCount }: SheetPreview): string[] {
  const lines = leftOut
    .slice(0, MOST_ROWS_LISTED)
    .map(({ row, text, reason }) => `row ${row} (${text}) was left out. ${reason}`);
  if (leftOutCount > lines.length)
    lines.push(`${leftOutCount - lines.length} more rows were left out.`);
  return lines.map((line) => `${describePlace(place)}: ${line}`);
}

/** A question is an error here. Assumptions and rows left out are notes on standard error. */
export function readSpreadsheets(files: FileContent[], { decimal, answer }: ImportFlags): Case {
  const choices = { sheets: {}, answers: { ...(decimal && { decimal }), ...answer } };
  const request = { files, target: { kind: "new" as const }, base: null, choices, memory: {} };
  const { preview, draft } = runImport(request, ({ step }) => showStatus(step));
  showStatus("");
  const { faults, faultCount, questions, unfinished, notes, sheets, checks } = preview;
  const said = [
    ...questions.filter(({ assumed }) => assumed).map(describeQuestion),
    ...sheets.flatMap(describeLeftOut),
    ...checks.filter(({ isOdd }) => isOdd).map(describeRemark),
    ...notes.map(describeRemark),
  ];
  for (const note of said) printMessage(`Note: ${note}`);
  const errors = [
    ...questions.filter((each) => each.answer === null).map(describeQuestion),
    ...[...faults, ...unfinished].map(describeRemark),
  ];
  if (faultCount > faults.length) errors.unshift(`There are ${faultCount} faults.`);
  if (errors.length > 0) throw new BadInput(errors);
  return required(checkDraft(required(draft)).case);
}

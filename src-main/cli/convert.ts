import { isError } from "#shared/case/problems.ts";
import type { DraftCase } from "#shared/case/types.ts";
import { countOf, listOf } from "#shared/format.ts";
import { labelsOf } from "#shared/kept/kept.ts";
import { readCaseFile, writeCaseFile, type Preparation } from "../files/case-file.ts";
import { BadInput } from "./bad-input.ts";
import type { ImportFlags } from "./case-flags.ts";
import { readCase, readFile } from "./read-input.ts";
import { printMessage } from "./terminal.ts";
import { checkOutput, extensionOf, saveBytes, saveWorkbook, statOf } from "./write-output.ts";

/** A JSON file may hold more than a sound case: variants, notes, or a draft. */
async function readWhole(
  paths: string[],
  flags: ImportFlags,
): Promise<Preparation & { data: DraftCase }> {
  const [path = "", ...more] = paths;
  const file = more.length === 0 && statOf(path)?.isFile() ? readCaseFile(readFile(path)) : null;
  const { notes = "", variants = [], briefs, purchasesToday, kept } = file ?? {};
  const preparation = { notes, variants, briefs, purchasesToday, kept };
  if (!file?.draft || file.case) return { data: await readCase(paths, flags), ...preparation };
  const errors = countOf(file.problems.filter(isError).length, "error");
  printMessage(`Warning: ${path} is a draft with ${errors}. It is written as it is.`);
  return { data: file.draft, ...preparation };
}

export async function convertCommand(
  paths: string[],
  out: string,
  flags: ImportFlags = {},
): Promise<void> {
  checkOutput(out, [".counteroffer", ".json", ".xlsx"], paths);
  const { data, ...preparation } = await readWhole(paths, flags);
  if (extensionOf(out) !== ".xlsx") return saveBytes(out, writeCaseFile(data, preparation).bytes);
  await saveWorkbook(out, { kind: "case", data });
  const parts = {
    variants: preparation.variants,
    notes: preparation.notes,
    briefs: preparation.briefs,
  };
  const lost = Object.entries(parts).flatMap(([name, part]) => (part?.length ? name : []));
  lost.push(...labelsOf(preparation.kept ?? {}));
  if (lost.length > 0)
    printMessage(
      `Warning: A workbook cannot hold the case's ${listOf(lost)}. Only a case file keeps them.`,
    );
}

export async function templateCommand(out: string): Promise<void> {
  checkOutput(out, [".xlsx"]);
  // It may be an earlier template, filled in by hand.
  if (statOf(out)) throw new BadInput([`--out ${out}: This file exists. Choose another name.`]);
  await saveWorkbook(out, { kind: "template" });
}

import { checkDraft } from "#shared/case/check-case.ts";
import { quoted } from "#shared/case/check-cells.ts";
import { namesIn, unknownNameMessage } from "#shared/case/names.ts";
import { describeProblem, isError, suggester, type Problem } from "#shared/case/problems.ts";
import { TABLES } from "#shared/case/tables.ts";
import type { Case, DraftCase } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { groupBy, required } from "#shared/collections.ts";
import { listOf } from "#shared/format.ts";
import type { PurchaseRow, Remark } from "#shared/import/preview.ts";
import { MOST_SHOWN, type Findings } from "../findings.ts";
import { nameKey } from "../recognise/names.ts";
import { placeOf, type Entry } from "../rows/reading.ts";
import { wordsOf } from "../words/patterns.ts";
import { offerKey } from "../keys.ts";
import { quoteBetween, type Quote } from "./quote.ts";

/** "Alder Ltd" and "Alder Ltd." are two names, and what is bought from one earns no tier of the other. */
function noteLookalikes(draft: DraftCase, findings: Findings): void {
  const names = namesIn(draft);
  for (const kind of ["supplier", "plant"] as const)
    for (const alike of groupBy(names[kind], (name) => nameKey(wordsOf(name))).values())
      if (alike.length > 1)
        findings.note(
          null,
          `${listOf(alike.map(quoted), 5)} look alike, but are different ${kind}s.`,
        );
}

/** Checks the resulting case, and puts each problem at the cell that it came from. */
export function checkOutcome(
  draft: DraftCase,
  entries: Entry[],
  findings: Findings,
): { case: Case | null; unfinished: Remark[] } {
  const checked = checkDraft(draft);
  noteLookalikes(draft, findings);
  const sources = new Map(
    checked.problems.length > 0 ? entries.map((entry) => [entry.cells, entry]) : [],
  );
  const unfinished: Remark[] = [];
  const remarkOn = (problem: Problem): Remark => {
    const { table, row, column, message } = problem;
    const sourceOf = (index = -1): Entry | undefined =>
      table && sources.get(draft[table][index] ?? {});
    const source = sourceOf(row);
    if (!source)
      return {
        place: null,
        message:
          table && row === undefined
            ? `${TABLES[table].label}: ${message}`
            : describeProblem(problem),
      };
    const renumbered = message.replace(/\b([Rr]ow) (\d+)/g, (all, word: string, number: string) => {
      const other = sourceOf(Number(number) - 1);
      if (!other) return `${all} of the case`;
      const { file, sheet = file } = other.reading.sheet.grid.place;
      return `${word} ${other.row.number}${other.reading === source.reading ? "" : ` of ${sheet}`}`;
    });
    return { place: placeOf(source, column), message: renumbered };
  };
  for (const problem of checked.problems) {
    const remark = remarkOn(problem);
    // What refers to a table that is still to come is no fault of the file.
    const isIncomplete = /^There is no \w+ "|has no contract price for/.test(problem.message);
    if (!isError(problem)) {
      if (remark.place) findings.note(remark.place, remark.message);
    } else if (remark.place && !isIncomplete) findings.fault(remark.place, remark.message);
    else if (unfinished.length < MOST_SHOWN) unfinished.push(remark);
  }
  return { case: checked.case, unfinished };
}

/** A withdrawn offer takes its price breaks along. */
export function withoutOrphanBreaks(draft: DraftCase, base: DraftCase): DraftCase {
  const offered = new Set(draft.offers.map((row) => offerKey({ ...row, plant: undefined })));
  const old = new Set(base.priceBreaks);
  return {
    ...draft,
    priceBreaks: draft.priceBreaks.filter(
      (row) => !old.has(row) || offered.has(offerKey({ ...row, plant: undefined })),
    ),
  };
}

export function checkedQuote(base: Case, revised: Case, findings: Findings): Quote {
  const quote = quoteBetween(base, revised);
  for (const { message } of applyChanges(base, quote.changes).faults) findings.fault(null, message);
  if (quote.changes.length === 0)
    findings.note(null, "The quote is the same as the terms in the case.");
  const [before, after] = [namesIn(base), namesIn(revised)];
  for (const kind of ["supplier", "ingredient"] as const) {
    const suggest = suggester(before[kind]);
    for (const name of after[kind])
      if (!before[kind].has(name))
        findings.note(null, `The ${kind} "${name}" is new to the case.${suggest(name)}`);
  }
  return quote;
}

export function checkedPurchases(
  base: DraftCase,
  entries: Entry[],
  findings: Findings,
): PurchaseRow[] {
  const names = namesIn(base);
  for (const kind of ["plant", "supplier", "ingredient"] as const) {
    const suggest = suggester(names[kind]);
    for (const entry of entries) {
      const name = entry.cells[kind] as string | undefined;
      if (name !== undefined && !names[kind].has(name))
        findings.fault(placeOf(entry, kind), unknownNameMessage(kind, name) + suggest(name));
    }
  }
  for (const entry of entries)
    if (Number(required(entry.cells.quantity)) < 0)
      findings.fault(placeOf(entry, "quantity"), `${entry.cells.quantity} is negative.`);
  return entries.map(({ cells }) => cells as PurchaseRow);
}

import { checkDraft, type CheckedCase } from "#shared/case/check-case.ts";
import { quoted } from "#shared/case/check-cells.ts";
import { withMends } from "#shared/case/mends.ts";
import { namesIn, unknownNameMessage } from "#shared/case/names.ts";
import { describeProblem, isError, suggester, type Problem } from "#shared/case/problems.ts";
import { TABLES } from "#shared/case/tables.ts";
import type { Case, DraftCase } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { groupBy } from "#shared/collections.ts";
import { listOf } from "#shared/format.ts";
import type { PurchaseRow, Remark } from "#shared/import/preview.ts";
import { MOST_SHOWN, type Findings } from "../findings.ts";
import { nameKey } from "../recognise/names.ts";
import { placeOf, type Entry } from "../rows/reading.ts";
import { wordsOf } from "../words/patterns.ts";
import { generalOfferKey } from "../keys.ts";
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

/** An ingredient with recipes of its own is marked as made, unless that would be an error, as in a circle. */
function withIntermediates(
  given: DraftCase,
  entries: Entry[],
  findings: Findings,
): [DraftCase, CheckedCase] {
  const checked = checkDraft(given);
  const hasRecipes = entries.some(
    ({ table, reading }) => table === "recipes" && !reading.sheet.grid.literal,
  );
  if (!hasRecipes || !checked.problems.some(({ mend }) => mend)) return [given, checked];
  const draft = withMends(given, checked.problems);
  const again = checkDraft(draft);
  if (again.problems.filter(isError).length > checked.problems.filter(isError).length)
    return [given, checked];
  const before = new Set(given.items);
  const names = draft.items
    .filter((row) => row.made && !before.has(row))
    .map((row) => quoted(row.ingredient));
  const [has, it] =
    names.length > 1
      ? ["have recipes of their own, and were marked as intermediates", "them"]
      : ["has a recipe of its own, and was marked as an intermediate", "it"];
  findings.note(null, `${listOf(names, 8)} ${has}: a plant may make ${it} or buy ${it}.`);
  return [draft, again];
}

/** Checks the resulting case, and puts each problem at the cell that it came from. */
export function checkOutcome(
  given: DraftCase,
  entries: Entry[],
  findings: Findings,
): { draft: DraftCase; case: Case | null; unfinished: Remark[] } {
  const [draft, checked] = withIntermediates(given, entries, findings);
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
  return { draft, case: checked.case, unfinished };
}

/** A withdrawn offer takes its price breaks along. */
export function withoutOrphanBreaks(draft: DraftCase, base: DraftCase): DraftCase {
  const offered = new Set(draft.offers.map((row) => generalOfferKey(row)));
  const old = new Set(base.priceBreaks);
  return {
    ...draft,
    priceBreaks: draft.priceBreaks.filter(
      (row) => !old.has(row) || offered.has(generalOfferKey(row)),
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
  all: Entry[],
  isStrict: boolean,
  findings: Findings,
): PurchaseRow[] {
  const entries = all.filter(({ table }) => table === "purchases");
  if (entries.length === 0) return [];
  const names = namesIn(base);
  const noted = new Set<string>();
  for (const kind of ["plant", "supplier", "ingredient"] as const) {
    const suggest = suggester(names[kind]);
    for (const entry of entries) {
      const name = entry.cells[kind] as string | undefined;
      if (name === undefined || names[kind].has(name) || entry.reading.sheet.grid.literal) continue;
      const message = unknownNameMessage(kind, name) + suggest(name);
      // Last year's supplier may have gone, and a line with its own price needs no offer.
      if (isStrict && entry.cells.price === undefined)
        findings.fault(placeOf(entry, kind), message);
      else if (!noted.has(message)) findings.note(placeOf(entry, kind), message);
      noted.add(message);
    }
  }
  for (const entry of entries)
    for (const key of ["quantity", "price"])
      if (Number(entry.cells[key]) < 0)
        findings.fault(placeOf(entry, key), `${entry.cells[key]} is negative.`);
  return entries.map(({ cells }) => cells as PurchaseRow);
}

import { likeRulesIn } from "../case/like-rules.ts";
import { describeRule } from "../case/rule-sentence.ts";
import type { Case, Rule } from "../case/types.ts";
import { distinct, greatest, required } from "../collections.ts";
import type { Column, DraftRow } from "../columns/column.ts";
import { capitalised, type Formatter } from "../format.ts";
import { cellText, formatsFor, headingOf, rowsText } from "./clause-text.ts";
import { clausesHeld } from "./clauses-held.ts";
import { CLAUSE_TABLES, factsOf, layoutOf, valueColumns } from "./clauses.ts";
import type { Clause } from "./clauses.ts";
import { sortedByNames } from "./side-by-side.ts";

export interface TermRow {
  /** `null` for a term of the buyer's own, such as demand. */
  supplier: string | null;
  term: string;
  /** One a case. `null` where it has no such term. */
  texts: (string | null)[];
}

/** One row a tier, or else one a column. Cells are compared, so that rounding hides no difference. */
function clauseRows(clause: Clause, formats: Formatter[]): TermRow[] {
  const { table, supplier, rows } = clause;
  const columns = valueColumns(table);
  const differ = (some: Column[], sides: DraftRow[][]): boolean =>
    new Set(sides.map((own) => factsOf(table, some, own))).size > 1;
  if (!layoutOf(table).tiers)
    return columns
      .filter((column) => differ([column], rows))
      .map((column) => ({
        supplier,
        term: headingOf(clause, column),
        texts: rows.map((own, side) => {
          const text = cellText(table, column, own, required(formats[side]));
          return column.type === "flag" ? capitalised(text ?? "no") : text;
        }),
      }));
  return Array.from({ length: greatest(rows, (own) => own.length) }).flatMap((_, at) => {
    const tiers = rows.map((own) => own.slice(at, at + 1));
    if (!differ(columns, tiers)) return [];
    const texts = tiers.map((tier, side) => rowsText(table, tier, required(formats[side])));
    return [{ supplier, term: `${headingOf(clause)}, tier ${at + 1}`, texts }];
  });
}

function ruleRows(cases: Case[], format: Formatter): TermRow[] {
  const told = (rule: Rule): string => describeRule(rule, format);
  const inForce = cases.map(({ rules }) => rules.filter(({ off }) => !off));
  const sentences = inForce.map((rules) => new Set(rules.map(told)));
  const applied = cases.map((data, at) => {
    const own = required(inForce[at]).filter(
      (rule) => !sentences.every((all) => all.has(told(rule))),
    );
    const groups = likeRulesIn(own, data, (rule) => rule);
    return new Set(groups.map(({ entries, folded }) => told(folded ?? entries[0])));
  });
  return distinct(applied.flatMap((own) => [...own]))
    .filter((term) => !applied.every((own) => own.has(term)))
    .map((term) => ({
      supplier: null,
      term,
      texts: applied.map((own) => (own.has(term) ? "Applies" : null)),
    }));
}

/** Every term on which the cases are not all alike. A `null` case takes no part. */
export function termsThatDiffer(cases: readonly (Case | null)[], format: Formatter): TermRow[] {
  const present = cases.filter((data) => data !== null);
  const rows = [
    ...CLAUSE_TABLES.flatMap((table) => clausesHeld(present, table)).flatMap((clause) =>
      clauseRows(clause, formatsFor(present, clause, format)),
    ),
    ...ruleRows(present, format),
  ].map((row) => ({
    ...row,
    texts: cases.map((data) => (data && row.texts[present.indexOf(data)]) ?? null),
  }));
  return sortedByNames(rows, ({ supplier }) => [supplier ?? ""]);
}

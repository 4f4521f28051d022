import { indexOf } from "../case/case-index.ts";
import { holdingAt, placeKey, type Place } from "../case/sources.ts";
import type { Case } from "../case/types.ts";
import { groupBy, keyOf, required } from "../collections.ts";
import type { DraftRow } from "../columns/column.ts";
import { clausesThatDiffer, factsOf, valueColumns } from "./clauses.ts";
import type { Clause, ClauseTable } from "./clauses.ts";

/** Where a case has no row for a plant or period, its more general one holds there. */
function withInherited(cases: readonly Case[], table: "offers" | "priceBreaks"): Clause[] {
  const clauses = clausesThatDiffer(cases, table);
  if (clauses.length === 0) return [];
  const byPlace = cases.map((data) => groupBy<DraftRow & Place, string>(data[table], placeKey));
  return clauses.map((clause) => {
    const place = { ...clause.names, supplier: clause.supplier } as Place;
    const rows = byPlace.map((own) =>
      (holdingAt(own, place) ?? []).toSorted((a, b) => Number(a.from) - Number(b.from)),
    );
    // A capacity that every side takes from the general row is compared at that row.
    const isPooled =
      place.period !== undefined && rows.flat().every((row) => row.sharesCapacity || !row.period);
    const bare = ({ capacity, sharesCapacity, ...row }: DraftRow): DraftRow => row;
    return { ...clause, rows: isPooled ? rows.map((own) => own.map(bare)) : rows };
  });
}

/**
 * The differences as a reader wants them: what holds in each case, whichever row says so, and in the
 * order of the periods, with those that follow one another and are alike as one: "Jul to Dec".
 */
export function clausesHeld(cases: readonly Case[], table: ClauseTable): Clause[] {
  const inherits = table === "offers" || table === "priceBreaks";
  const all = inherits ? withInherited(cases, table) : clausesThatDiffer(cases, table);
  const columns = valueColumns(table);
  const facts = ({ rows }: Clause): string[] => rows.map((own) => factsOf(table, columns, own));
  const position = ({ names }: Clause): number =>
    names.period ? indexOf(required(cases[0])).positionOf(String(names.period)) : -2;
  const subjects = groupBy(
    all.filter((clause) => new Set(facts(clause)).size > 1),
    ({ supplier, names: { period, ...names } }) => keyOf(supplier, JSON.stringify(names)),
  );
  return [...subjects.values()].flatMap((own) => {
    const runs: [first: Clause, last: Clause][] = [];
    for (const clause of own.sort((a, b) => position(a) - position(b))) {
      const run = runs.at(-1);
      const follows = run && position(clause) === position(run[1]) + 1;
      if (follows && keyOf(...facts(clause)) === keyOf(...facts(run[1]))) run[1] = clause;
      else runs.push([clause, clause]);
    }
    return runs.map(([first, last]) => {
      const period = `${first.names.period} to ${last.names.period}`;
      return first === last ? first : { ...first, names: { ...first.names, period } };
    });
  });
}

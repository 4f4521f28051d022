import type { RowSplice } from "#shared/api/api.ts";
import { TABLES } from "#shared/case/tables.ts";
import { emptyCase, type DraftCase, type PurchaseRow } from "#shared/case/types.ts";
import { versionNeeded } from "#shared/case/version.ts";
import type { Kept } from "#shared/kept/kept.ts";
import { readMigrations } from "../migrate.ts";

/** What the killed process does, step by step, so that its parent knows what must be stored. */
export type Work = "edits" | "imports" | "migrations";

export const CASE_ID = "resin";
export const FILLER_ROWS = 30_000;

/** The real ones are over too soon to be hit often, so two slow ones follow them. */
export function migrationsFor(work: Work): string[] {
  const slow = [
    `CREATE TABLE filler (n INTEGER, padding TEXT);
     WITH RECURSIVE up (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up LIMIT ${FILLER_ROWS})
     INSERT INTO filler SELECT 0, hex(zeroblob(50)) FROM up;`,
    "UPDATE filler SET n = n + 1; CREATE INDEX filler_by_n ON filler (n, padding);",
  ];
  return [...readMigrations(), ...(work === "migrations" ? slow : [])];
}

/** A full row in every table at once, so that half an action would show. Cells need not be sound. */
export function editAt(step: number): RowSplice[] {
  return Object.values(TABLES).map(({ name, columns }) => {
    const cells = columns.map(({ key, type }) => [key, type === "name" ? `Step ${step}` : step]);
    return { table: name, start: 0, remove: 0, insert: [Object.fromEntries(cells)] };
  });
}

export function purchasesAt(step: number): PurchaseRow[] {
  return [{ supplier: "Alder", ingredient: "Resin", quantity: step, price: step }];
}

export function keptAt(step: number): Required<Kept> {
  const note = `Step ${step}`;
  return {
    rounds: [{ supplier: "Alder", side: "theirs", date: "2027-01-05", note, changes: [] }],
    outlook: { worlds: [{ name: note, changes: [{ kind: "scaleDemand", factor: step }] }] },
  };
}

/** An edit adds to the steps before it, and an import replaces them. */
export function dataAfter(work: Work, steps: number): DraftCase {
  const data: DraftCase = { ...emptyCase("Resin"), plants: [{ plant: "North" }] };
  if (steps === 0) return data;
  for (let step = work === "imports" ? steps : 1; step <= steps; step++)
    for (const { table, insert } of editAt(step)) data[table].unshift(...insert);
  if (work === "imports")
    data.offers = Array.from({ length: 3000 }, (_, row) => {
      return { supplier: `Supplier ${row}`, ingredient: "Resin", price: steps };
    });
  return { ...data, purchasesToday: purchasesAt(steps), version: versionNeeded(data) };
}

import { emptyCase, type DraftCase } from "#shared/case/types.ts";
import type { RowSplice } from "#shared/api/api.ts";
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

/** Two tables at once, so that half an action would show. */
export function editAt(step: number): RowSplice[] {
  const name = `Step ${step}`;
  return [
    { table: "demand", start: 0, remove: 0, insert: [{ product: name, quantity: step }] },
    { table: "suppliers", start: 0, remove: 0, insert: [{ supplier: name }] },
  ];
}

export function dataAfter(work: Work, steps: number): DraftCase {
  const data: DraftCase = { ...emptyCase("Resin"), currency: "", unit: "" };
  data.plants = [{ plant: "North" }];
  if (work !== "imports") {
    for (let step = 1; step <= steps; step++)
      for (const { table, insert } of editAt(step)) data[table].unshift(...insert);
  } else if (steps > 0) {
    data.demand = [{ product: "Resin", quantity: steps }];
    data.offers = Array.from({ length: 3000 }, (_, row) => {
      return { supplier: `Supplier ${row}`, ingredient: "Resin", price: steps };
    });
  }
  return data;
}

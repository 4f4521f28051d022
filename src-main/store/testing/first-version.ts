import { Database } from "../database.ts";
import { readMigrations } from "../migrate.ts";

/** A database that has had only the first migration, with one case of one row. */
export function firstVersionIn(dataDir: string): void {
  const db = new Database(dataDir, readMigrations().slice(0, 1));
  const options = '{"overbuy":false,"surplusCost":0}';
  db.run(
    "INSERT INTO cases VALUES ('resin', 1, 'open', NULL, 'r', 'Resin', '', '', '', ?)",
    options,
  );
  db.run("INSERT INTO row_blocks VALUES (1, 'resin', 'plants', 0, 1, ?)", '[{"plant":"North"}]');
  db.close();
}

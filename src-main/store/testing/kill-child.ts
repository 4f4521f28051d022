import { writeSync } from "node:fs";
import { required } from "#shared/collections.ts";
import { DataFolder } from "../data-folder.ts";
import { Store } from "../store.ts";
import { CASE_ID, dataAfter, editAt, keptAt, migrationsFor, purchasesAt } from "./kill-script.ts";
import type { Work } from "./kill-script.ts";

const [dataDir, work, flaw] = process.argv.slice(2) as [string, Work, string?];
/** Throws once the parent has gone, so that this process never outlives it. */
const acknowledge = (step: number) => writeSync(1, `${step}\n`);

const folder = new DataFolder(dataDir, migrationsFor(work));
if (work === "migrations") acknowledge(0);
await folder.prepare();
const store = new Store(folder.db);
if (flaw === "uncommitted") folder.db.run("BEGIN");

for (let step = 1; ; step++) {
  store.act(`Step ${step}`, (action) => {
    if (work === "imports") {
      const before = store.cases.draft(required(store.cases.find(CASE_ID)));
      action.replaceData(CASE_ID, before, dataAfter(work, step));
    } else action.spliceRows(CASE_ID, editAt(step));
    action.setPurchasesToday(CASE_ID, purchasesAt(step));
    action.updateCase(CASE_ID, { kept: keptAt(step) });
    return { caseId: CASE_ID, variantId: null };
  });
  acknowledge(step);
}

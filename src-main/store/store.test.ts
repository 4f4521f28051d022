import { join } from "node:path";
import Sqlite from "better-sqlite3";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import type { RowSplice } from "#shared/api/api.ts";
import { emptyCase, type DraftCase, type DraftRow } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { noPlan } from "#shared/result.ts";
import type { Action } from "./action.ts";
import { Database, DATABASE_FILE } from "./database.ts";
import { splicesBetween } from "./splices.ts";
import { DEFAULT_LIMITS, Store, type StoreLimits } from "./store.ts";
import { tempFolder } from "./testing/temp-folder.ts";

const rows = (count: number, tag = "P"): DraftRow[] =>
  Array.from({ length: count }, (_, quantity) => ({ product: tag, quantity }));
const withDemand = (demand: DraftRow[]): DraftCase => ({ ...emptyCase("Case"), demand });

function storeWith(limits: Partial<StoreLimits> = {}) {
  const folder = tempFolder();
  const db = new Database(folder);
  db.open();
  const store = new Store(db, { ...DEFAULT_LIMITS, ...limits });
  const raw = new Sqlite(join(folder, DATABASE_FILE));
  onTestFinished(() => {
    raw.close();
    db.close();
  });
  const add = (demand: DraftRow[]) => {
    const { focus } = store.act("Add", (action) => {
      return { caseId: action.addCase(withDemand(demand)), variantId: null };
    });
    const { caseId } = required(focus);
    const act = (work: (action: Action) => void, label = "Edit") =>
      store.act(label, (action) => {
        work(action);
        return { caseId, variantId: null };
      });
    const draft = () => store.cases.draft(required(store.cases.find(caseId)));
    return { caseId, act, draft };
  };
  return { store, add, column: (sql: string) => raw.prepare(sql).pluck().all() };
}

test("splices work as on an array, across blocks, and undo and redo exactly", () => {
  const { store, add } = storeWith();
  const size = fc.constantFrom(0, 1, 2, 499, 500, 501, 1200);
  const splices = fc.array(fc.tuple(size, size, size), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(size, splices, (count, wanted) => {
      const model = rows(count);
      const { caseId, act, draft } = add(model);
      const made = wanted.map(([at, remove, more], index): RowSplice => {
        const [start, insert] = [Math.min(at, model.length), rows(more, `S${index}`)];
        const removed = model.splice(start, remove, ...insert);
        return { table: "demand", start, remove: removed.length, insert };
      });
      const { workspace } = act((action) => action.spliceRows(caseId, made));
      expect(draft().demand).toEqual(model);
      if (workspace.undo !== "Edit") return;
      store.move("undo");
      expect(draft().demand).toEqual(rows(count));
      store.move("redo");
      expect(draft().demand).toEqual(model);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("the splices between two tables turn one into the other", () => {
  const cell = fc.oneof(
    { arbitrary: fc.constant(0), weight: 20 },
    { arbitrary: fc.nat(2), weight: 1 },
  );
  const table = fc.array(
    cell.map((quantity) => ({ quantity })),
    { maxLength: 120, size: "max" },
  );
  fc.assert(
    fc.property(table, table, (before, after) => {
      const result: DraftRow[] = [...before];
      for (const { start, remove, insert } of splicesBetween(
        withDemand(before),
        withDemand(after),
      )) {
        expect(remove).toBeGreaterThanOrEqual(0);
        expect(start + remove).toBeLessThanOrEqual(result.length);
        result.splice(start, remove, ...insert);
      }
      expect(result).toEqual(after);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test("one cell of 100,000 rows costs one block, and one row of history", () => {
  const { add, column } = storeWith();
  const { caseId, act } = add(rows(100_000));
  const blocks = new Set(column("SELECT id || content FROM row_blocks"));
  const insert = [{ product: "Q", quantity: 1 }];
  act((action) =>
    action.spliceRows(caseId, [{ table: "demand", start: 70_123, remove: 1, insert }]),
  );
  const written = column("SELECT id || content FROM row_blocks").filter((key) => !blocks.has(key));
  expect(written).toHaveLength(1);
  expect(column("SELECT sum(length(edits)) FROM history")[0]).toBeLessThan(400);
});

test("an action that fails halfway changes nothing", () => {
  const { store, add } = storeWith();
  const { caseId, act, draft } = add(rows(3));
  const before = store.workspace();
  const failing = (action: Action) => {
    action.updateCase(caseId, { name: "Other" });
    action.spliceRows(caseId, [{ table: "demand", start: 0, remove: 1, insert: [] }]);
    action.spliceRows(caseId, [{ table: "demand", start: 2, remove: 1, insert: [] }]);
  };
  expect(() => act(failing)).toThrow(RangeError);
  expect(store.workspace()).toEqual(before);
  expect(draft().demand).toEqual(rows(3));
});

test("a new action ends redo and frees an undone case, but one that changes nothing does not", () => {
  const { store, add, column } = storeWith();
  const { caseId, act } = add([]);
  add(rows(5));
  store.move("undo");
  expect(act((action) => action.updateCase(caseId, { name: "Case" })).workspace.redo).toBe("Add");
  expect(act((action) => action.updateCase(caseId, { name: "New" })).workspace.redo).toBeNull();
  expect(column("SELECT id FROM cases UNION SELECT case_id FROM row_blocks")).toEqual([caseId]);
});

test("history is bounded in steps and in size, but keeps its newest step", () => {
  const { add, column } = storeWith({ history: { steps: 3, bytes: 1000 } });
  const { caseId, act } = add(rows(100));
  for (const notes of "abcde") act((action) => action.updateCase(caseId, { notes }), notes);
  expect(column("SELECT label FROM history")).toEqual(["c", "d", "e"]);
  const clear: RowSplice = { table: "demand", start: 0, remove: 100, insert: [] };
  act((action) => action.spliceRows(caseId, [clear]), "Clear");
  expect(column("SELECT label FROM history")).toEqual(["Clear"]);
});

test("results are bounded in size, and the least recently used go first", () => {
  const result = noPlan("infeasible", ["x".repeat(1000)]);
  const { store, add, column } = storeWith({ resultBytes: 2500 });
  const { caseId } = add([]);
  for (const key of "ab") store.results.put(key, caseId, result);
  column("UPDATE results SET used_at = 0 RETURNING key");
  store.results.touch("a");
  store.results.put("c", caseId, result);
  store.results.put("huge", caseId, noPlan("infeasible", ["x".repeat(3000)]));
  expect(column("SELECT key FROM results ORDER BY key")).toEqual(["a", "c"]);
  expect(store.results.get("a")).toEqual(result);
});

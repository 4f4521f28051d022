// What the store's actions take as a case grows.
import { required } from "#shared/collections.ts";
import { hardware, median, timed, withService, type Call } from "./bench-app.ts";

const SUPPLIERS = 50;
const EDITS = 21;

function caseFile(rows: number): Uint8Array {
  const offers = Array.from({ length: rows }, (_, row) => ({
    supplier: `Supplier ${row % SUPPLIERS}`,
    ingredient: `Ingredient ${Math.floor(row / SUPPLIERS)}`,
    price: 100 + (row % 97),
  }));
  const demand = [{ product: "Ingredient 0", quantity: 1 }];
  return new TextEncoder().encode(JSON.stringify({ demand, offers }));
}

async function measure(call: Call, rows: number): Promise<Record<string, number>> {
  const file = { name: "large.json", bytes: caseFile(rows) };
  const open = await timed(() => call("case.open", { file }));
  const { caseId } = required(open.value.focus);
  const read = await timed(() => call("case.get", { caseId }));
  let { revision } = read.value;
  const edits: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const start = Math.floor((rows * edit) / EDITS);
    const insert = [{ ...read.value.data.offers[start], price: 1 }];
    const splices = [{ table: "offers" as const, start, remove: 1, insert }];
    const done = await timed(() =>
      call("case.editRows", { caseId, revision, label: "Edit", splices }),
    );
    revision = required(done.value.workspace.cases.find(({ id }) => id === caseId)).revision;
    edits.push(done.ms);
  }
  const undo = await timed(() => call("history.undo", {}));
  const rename = { kind: "supplier", from: "Supplier 7", to: "Renamed" } as const;
  const renamed = await timed(() => call("case.renameEntity", { caseId, rename }));
  const times = {
    open: open.ms,
    read: read.ms,
    edit: median(edits),
    undo: undo.ms,
    rename: renamed.ms,
  };
  return Object.fromEntries(Object.entries(times).map(([key, ms]) => [key, +ms.toFixed(1)]));
}

const table: Record<string, Record<string, number>> = {};
for (const rows of [20_000, 100_000, 500_000])
  table[`${rows} rows`] = await withService((call) => measure(call, rows));
console.log(`Milliseconds, on ${hardware()}`);
console.table(table);

// What importing a workbook takes as it grows. Given JSON case files, it measures those instead.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { readCaseFile } from "#main/files/case-file.ts";
import { caseWorkbook } from "#main/files/export/case-workbook.ts";
import { runImport } from "#main/files/import/run-import.ts";
import { emptyCase, type DraftCase } from "#shared/case/types.ts";
import { required, sum } from "#shared/collections.ts";
import { hardware } from "./bench-app.ts";

const SUPPLIERS = 50;

function generated(rows: number): DraftCase {
  const offers = Array.from({ length: rows }, (_, row) => ({
    supplier: `Supplier ${row % SUPPLIERS}`,
    ingredient: `Ingredient ${Math.floor(row / SUPPLIERS)}`,
    price: 100 + (row % 97),
  }));
  return { ...emptyCase("Large"), demand: [{ product: "Ingredient 0", quantity: 1 }], offers };
}

function bidSheet(items: number): string {
  const bidders = ["Alder", "Birch", "Cedar", "Elm", "Hazel", "Larch", "Oak", "Rowan"];
  const rows = Array.from({ length: items }, (_, row) => {
    const price = 10 + (row % 89);
    const bids = bidders.map((_, at) => price + ((row + at) % 5) - 2);
    return [`Item ${row}`, 100 + (row % 997), bidders[row % 8], price, ...bids];
  });
  return [["Item", "Volume", "Incumbent", "Current price", ...bidders], ...rows].join("\n");
}

function measure(name: string): Record<string, number> {
  const files = [{ name, bytes: readFileSync(name) }];
  const choices = { sheets: {}, answers: {} };
  const start = performance.now();
  const { preview } = runImport({
    files,
    target: { kind: "new" },
    base: null,
    choices,
    memory: {},
  });
  if (!preview.ready) throw new Error(JSON.stringify([preview.faults, preview.questions]));
  return {
    rows: sum(preview.effects, ({ added }) => added),
    seconds: Math.round((performance.now() - start) / 100) / 10,
    peakMB: Math.round(process.resourceUsage().maxRSS / 1024),
  };
}

/** Each workbook is read in a process of its own, so that its peak memory is its own. */
async function measureAll(paths: string[]): Promise<void> {
  const cases: [string, () => DraftCase][] =
    paths.length > 0
      ? paths.map((name) => [
          basename(name),
          () => required(readCaseFile({ name, bytes: readFileSync(name) }).case),
        ])
      : [20_000, 100_000, 500_000].map((rows) => [`${rows} offers`, () => generated(rows)]);
  const folder = mkdtempSync(join(tmpdir(), "counteroffer-bench-"));
  const file = join(folder, "case.xlsx");
  console.log(hardware());
  try {
    const report = (label: string, path: string): void =>
      console.log(
        label,
        String(execFileSync(process.execPath, [import.meta.filename, "--read", path])).trim(),
      );
    for (const [label, make] of cases) {
      writeFileSync(file, (await caseWorkbook(make())).bytes);
      report(label, file);
    }
    if (paths.length === 0) {
      writeFileSync(join(folder, "bids.csv"), bidSheet(10_000));
      report("A bid sheet of 10000 items and 8 bidders", join(folder, "bids.csv"));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { values, positionals } = parseArgs({
  options: { read: { type: "string" } },
  allowPositionals: true,
});
if (values.read) console.log(measure(values.read));
else await measureAll(positionals);

// The bounds and costs in docs/maintainers/lab.md. They are proved, so they do not depend on the machine.
import { readFileSync } from "node:fs";
import { textTable } from "#main/cli/text-table.ts";
import { caseFor } from "#main/engine/formulations.ts";
import { inspectModel } from "#main/engine/inspect.ts";
import { solve } from "#main/engine/solve.ts";
import { readCaseFile } from "#main/files/case-file.ts";
import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { formatterFor } from "#shared/format.ts";
import { DEFAULT_SETTINGS, type Formulation } from "#shared/result.ts";
import { generateCase } from "./generator.ts";

const SEEDS = [1, 2, 3];
const { money } = formatterFor({ currency: "EUR", unit: "" }, "en");

async function optimum(data: Case): Promise<number> {
  const result = await solve({ case: data, settings: DEFAULT_SETTINGS });
  if (result.status !== "optimal") throw new Error(`${data.name} was not proved.`);
  return result.cost;
}

async function findingsOn(data: Case): Promise<string[]> {
  const cost = await optimum(data);
  const bound = async (model: Formulation): Promise<string> =>
    `${((100 * required((await inspectModel(data, model)).lpBound)) / cost).toFixed(2)}%`;
  return [
    data.name,
    money(cost),
    await bound("mp1"),
    await bound("mp2"),
    await bound("auto"),
    money(cost - (await optimum(caseFor(data, "mp3")))),
  ];
}

const bytes = readFileSync(new URL("../examples/coatings.json", import.meta.url));
const cases = [
  required(readCaseFile({ name: "coatings.json", bytes }).case),
  ...SEEDS.map((seed) => generateCase("paper", seed)),
];
const rows = [];
for (const data of cases) rows.push(await findingsOn(data));
console.log(textTable(["Case", "Optimum", "MP1 LP", "MP2 LP", "Our LP", "Overbuying saves"], rows));

import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { DEFAULT_SETTINGS, noPlan } from "#shared/result.ts";
import { folderWith } from "../browser/testing/host-parts.ts";
import { MATCH, RESIN } from "../service/testing/harness.ts";
import { compareCommand } from "./compare.ts";
import { convertCommand, templateCommand } from "./convert.ts";
import { explainNoPlan } from "./no-plan.ts";
import { rangesCommand } from "./ranges.ts";
import { riskCommand } from "./risk.ts";
import { responseCommand } from "./response.ts";
import { solveCommand } from "./solve.ts";
import { print, printMessage } from "./terminal.ts";

vi.mock("./terminal.ts");
vi.mock("./stop-signal.ts", () => ({ stopSignal: () => new Promise(() => undefined) }));
vi.mock("../browser/built-files.ts", () => ({
  WORKER_FILE: new URL("../jobs/worker.ts", import.meta.url),
}));
beforeEach(() => void vi.clearAllMocks());

const printed = () => vi.mocked(print).mock.calls.join("\n");
const fileWith = (content: unknown) =>
  path.join(folderWith({ "file.json": JSON.stringify(content) }), "file.json");

test("compare names the rival that a match picked", async () => {
  const flags = { ...DEFAULT_SETTINGS, changes: fileWith([MATCH]) };
  expect(await compareCommand([fileWith(RESIN)], flags)).toBe(0);
  expect(printed()).toMatch(/^Birch matches .*Alder.*You save \D*45/s);
});

test("solve lists the purchases by plant", async () => {
  const demand = ["South", "North"].map((plant) => ({ plant, product: "Resin", quantity: 50 }));
  await solveCommand([fileWith({ ...RESIN, demand })], DEFAULT_SETTINGS);
  expect(printed().match(/^(North|South)/gm)).toEqual(["North", "South"]);
});

test("response lists the suppliers where no name is near", async () => {
  const flags = { ...DEFAULT_SETTINGS, supplier: "Zephyr", upTo: 0.1 };
  await expect(responseCommand([fileWith(RESIN)], flags)).rejects.toThrow(/Alder and Birch/);
});

test("a search that was stopped does not claim that there is no plan", () => {
  explainNoPlan(noPlan("infeasible", []), "baseline");
  explainNoPlan(noPlan("unknown", []), "variant");
  expect(vi.mocked(printMessage).mock.calls.flat()).toEqual([
    "No plan for the baseline.",
    "No plan was found for the variant.",
  ]);
});

test("neither a template nor a workbook in a folder that is read is replaced", async () => {
  const folder = folderWith({ "prices.xlsx": "mine" });
  const out = path.join(folder, "prices.xlsx");
  await expect(templateCommand(out)).rejects.toThrow(/This file exists/);
  await expect(convertCommand([folder], out)).rejects.toThrow(/is being read/);
  expect(readFileSync(out, "utf8")).toBe("mine");
});

test("compare never calls a change in the world a saving", async () => {
  const changes = fileWith([{ kind: "scaleDemand", factor: 0.9 }]);
  await compareCommand([fileWith(RESIN)], { ...DEFAULT_SETTINGS, changes, within: 0.01 });
  expect(printed()).toMatch(/Your cost falls by \D*90 .*this one moves/s);
  expect(printed()).not.toContain("save");
});

test("ranges gives the least and the most volume", async () => {
  await rangesCommand([fileWith(RESIN)], { ...DEFAULT_SETTINGS, within: 0.01 });
  // 9 more allows 18 t from Birch.
  expect(printed()).toMatch(/Alder +Company +820 +1,000 +1,000\nBirch +Company +0 +0 +171/);
});

test("risk prices the plan held and re-planned, and names a faulty scenario", async () => {
  const risk = (changes: object[]) =>
    riskCommand([fileWith(RESIN)], {
      ...DEFAULT_SETTINGS,
      scenarios: fileWith([{ name: "Half", weight: 1, changes }]),
    });
  await risk([{ kind: "scaleDemand", factor: 0.5 }]);
  expect(printed()).toMatch(/Half +1 +500 +475/);
  await expect(risk([MATCH])).rejects.toThrow(/scenario 1, change 1: This changes the deal/);
});

import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { runCli } from "./support/fixtures.ts";

function fileWith(name: string, content: unknown): string {
  const path = test.info().outputPath(name);
  writeFileSync(path, JSON.stringify(content));
  return path;
}

const bids = {
  currency: "EUR",
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 11 },
  ],
  discounts: [{ supplier: "Alder", from: 120, rate: 0.2 }],
};

test.beforeEach(() => test.skip(test.info().project.name !== "browser", "It needs no host."));

test("solve prints tables, or only JSON", () => {
  const path = fileWith("bids.json", bids);
  expect(runCli("solve", path).stdout).toContain("€1,000 (optimal)");
  const { status, stdout } = runCli("solve", path, "--json", "--overbuy");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    status: "optimal",
    cost: 960,
    suppliers: [{ share: 1 }, { share: 0 }],
  });
});

test("compare gives the saving, or exit status 1 where a side has no plan", () => {
  const path = fileWith("bids.json", bids);
  const compared = (...changes: object[]) =>
    runCli("compare", path, "--json", "--changes", fileWith("changes.json", changes));
  expect(
    JSON.parse(compared({ kind: "shiftRates", supplier: "Birch", by: 0.2 }).stdout).saving,
  ).toBe(120);
  const { status, stdout } = compared({ kind: "addRule", rule: { measure: "quantity", max: 50 } });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ saving: null, variant: { status: "infeasible" } });
});

test("bad input and usage end with status 2, a place and no stack trace", () => {
  const faulty = fileWith("faulty.json", {
    ...bids,
    discounts: [{ supplier: "Aldr", from: 1, rate: 3 }],
  });
  const changes = fileWith("changes.json", [{ kind: "excludeSupplier", supplier: "Birhc" }]);
  for (const [args, message] of [
    [["solve", faulty], /row 1, rate: .*0\.03/],
    [["solve", faulty], /row 1, supplier: .*Did you mean "Alder"/],
    [["solve", "missing.json"], /missing\.json: There is no such file/],
    [["solve", faulty, "--gap", "5"], /0\.01 is 1%/],
    [
      ["compare", fileWith("bids.json", bids), "--changes", changes],
      /change 1: .*Did you mean "Birch"/,
    ],
  ] as const) {
    const { status, stdout, stderr } = runCli(...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  }
});

test("leverage gives each supplier's figures, and the overbuy argument", () => {
  const path = fileWith("bids.json", bids);
  expect(runCli("leverage", path).stdout).toContain(
    "Buying 20 that you do not need would save €40.",
  );
  expect(JSON.parse(runCli("leverage", path, "--json").stdout).suppliers).toMatchObject([
    { supplier: "Alder", onePoint: expect.closeTo(10), walkAway: expect.closeTo(100) },
    { supplier: "Birch", onePoint: 0, walkAway: 0 },
  ]);
});

test("response gives the steps, and refuses an unknown supplier or range", () => {
  const path = fileWith("bids.json", bids);
  expect(
    JSON.parse(runCli("response", path, "--supplier", "Birch", "--json").stdout),
  ).toMatchObject({
    breakEven: expect.closeTo(1 / 11, 9),
    steps: [{ from: 0, share: 0 }, { share: 1 }],
  });
  expect(runCli("response", path, "--supplier", "Birh")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Birch"),
  });
  expect(runCli("response", path, "--supplier", "Birch", "--up-to", "15").status).toBe(2);
});

test("ask proposes terms, and refuses an unknown supplier or a margin that is no fraction", () => {
  const ask = (...flags: string[]) => runCli("ask", fileWith("bids.json", bids), ...flags);
  const { jointGain, proposals } = JSON.parse(
    ask("--supplier", "Birch", "--margin", "0.2", "--json").stdout,
  );
  expect(jointGain).toBeGreaterThan(0);
  expect(proposals[0].saving + proposals[0].profitGain).toBeCloseTo(jointGain);
  for (const [supplier, margin, said] of [
    ["Birh", "0.2", "Birch"],
    ["Birch", "15", "for 15%, write 0.15"],
    ["Birch", "-0.1", "from 0 to below 1"],
  ] as const)
    expect(ask("--supplier", supplier, "--margin", margin)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(said),
    });
});

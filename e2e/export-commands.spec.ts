import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { readBack } from "#main/files/export/testing/read-back.ts";
import { runCli } from "./support/fixtures.ts";
import { ROOT } from "./support/session.ts";

const inProject = (file: string) => path.join(ROOT, file);
const own = (name: string) => test.info().outputPath(name);
const workbook = (name: string) => readBack({ name, bytes: readFileSync(own(name)) });
const COATINGS = inProject("examples/coatings.json");

test.beforeEach(() => test.skip(test.info().project.name !== "browser", "It needs no host."));

test("convert keeps variants and notes in JSON, and says that a workbook cannot", () => {
  const preparation = { notes: "Call first", variants: [{ name: "Ask" }] };
  const content = { ...JSON.parse(readFileSync(COATINGS, "utf8")), ...preparation };
  writeFileSync(own("in.json"), JSON.stringify(content));

  expect(runCli("convert", own("in.json"), "--out", own("out.json"))).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(JSON.parse(readFileSync(own("out.json"), "utf8"))).toMatchObject(content);
  expect(runCli("convert", own("in.json"), "--out", own("out.xlsx"))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("variants and notes"),
  });
  expect(workbook("out.xlsx").records("Offers")).toHaveLength(content.offers.length);
});

test("convert keeps briefs and today's purchases in JSON", () => {
  const data = JSON.parse(readFileSync(COATINGS, "utf8"));
  const [{ supplier, ingredient }] = data.offers;
  const preparation = {
    variants: [{ name: "Ask" }],
    briefs: [{ supplier, picks: { target: "1" }, notes: "Call first" }],
    purchasesToday: [{ supplier, ingredient, quantity: 5 }],
  };
  writeFileSync(own("in.json"), JSON.stringify({ ...data, ...preparation }));
  expect(runCli("convert", own("in.json"), "--out", own("out.json")).status).toBe(0);
  expect(JSON.parse(readFileSync(own("out.json"), "utf8"))).toMatchObject(preparation);
});

test("a bad --out is refused, and nothing is written", () => {
  writeFileSync(own("in.json"), readFileSync(COATINGS));
  for (const [out, cause] of [
    ["out.pdf", "must end in .counteroffer or .json or .xlsx"],
    ["missing/out.xlsx", "no such folder"],
    ["in.json", "being read"],
  ] as const)
    expect(runCli("convert", own("in.json"), "--out", own(out))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  expect(existsSync(own("out.pdf"))).toBe(false);
  expect(readFileSync(own("in.json"))).toEqual(readFileSync(COATINGS));
});

test("solve and compare write the figures that they print", () => {
  const { cost } = JSON.parse(
    runCli("solve", COATINGS, "--json", "--out", own("plan.xlsx")).stdout,
  );
  expect(workbook("plan.xlsx").row("Summary", "Total cost")).toEqual([cost]);
  const changes = ["--changes", inProject("examples/kestrel-matches.json")];
  const { saving } = JSON.parse(
    runCli("compare", COATINGS, ...changes, "--json", "--out", own("both.xlsx")).stdout,
  );
  expect(workbook("both.xlsx").row("Summary", "Saving")).toEqual(["Reference", saving]);
});

test("schema prints the committed schema", () => {
  expect(runCli("schema").stdout).toBe(
    readFileSync(inProject("schema/case.schema.json"), "utf8").replaceAll("\r", ""),
  );
});

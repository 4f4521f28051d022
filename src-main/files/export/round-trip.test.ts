import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkCase } from "#shared/case/check-case.ts";
import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { TERM_IDS } from "#shared/terms/list.ts";
import { uses } from "#shared/terms/used.ts";
import { caseWith } from "#main/engine/testing/term-cases.ts";
import { packagePath } from "#main/store/package-root.ts";
import { readCaseFile } from "../case-file.ts";
import { importing } from "../import/testing/importing.ts";
import { caseWorkbook } from "./case-workbook.ts";

/** A flag that is off may be written or left out, and the version follows from the rest. */
const stated = (data: Case | null): unknown =>
  JSON.parse(
    JSON.stringify(data, (key, part) => (part === false || key === "version" ? undefined : part)),
  );

async function expectRoundTrip(data: Case): Promise<void> {
  const { draft, blocks } = importing([await caseWorkbook(data)]);
  expect(blocks).toEqual([]);
  expect(stated(checkCase(draft).case)).toEqual(stated(data));
}

test.each(TERM_IDS)("a workbook of a case with %s is imported as that case", async (term) => {
  let data: Case | null = null;
  for (let seed = 0; seed < 100 && !(data && uses(data, term)); seed++)
    data = caseWith([term], seed);
  expect(uses(required(data), term)).toBe(true);
  await expectRoundTrip(required(data));
});

test.each(["coatings", "tender", "seasonal"])("so is the %s example's", async (example) => {
  const name = `${example}.json`;
  const file = readCaseFile({ name, bytes: readFileSync(packagePath("examples", name)) });
  expect(file.problems).toEqual([]);
  await expectRoundTrip(required(file.case));
});

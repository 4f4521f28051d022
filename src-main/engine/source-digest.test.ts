import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ENGINE_VERSION } from "./request.ts";
import { sourceDigest } from "./source-digest.ts";

const SOURCES = {
  "node_modules/highs/package.json": '{ "version": "1.0.0" }',
  "src-main/engine/solve.ts": 'import {\n  a,\n  type B,\n} from "./model/build.ts";\n',
  "src-main/engine/model/build.ts": 'export { a } from "#shared/pricing/price.ts";\n',
  "src-shared/pricing/price.ts": 'import type { C } from "../screens.ts";\nexport const a = 1;\n',
  "src-shared/screens.ts": "export type C = 1;\n",
};

function digestWith(edits: Record<string, string>): number {
  const root = mkdtempSync(join(tmpdir(), "counteroffer-digest-"));
  try {
    for (const [file, text] of Object.entries({ ...SOURCES, ...edits })) {
      mkdirSync(dirname(join(root, file)), { recursive: true });
      writeFileSync(join(root, file), text);
    }
    return sourceDigest(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}

test.each(Object.keys(SOURCES).slice(0, 4))("a change to %s is a new version", (file) => {
  expect(digestWith({ [file]: `${SOURCES[file]} ` })).not.toBe(digestWith({}));
});

test("code that no solve runs, and a checkout's line ends, leave the version alone", () => {
  const solve = "src-main/engine/solve.ts";
  const edits = { "src-shared/screens.ts": "", [solve]: SOURCES[solve].replaceAll("\n", "\r\n") };
  expect(digestWith(edits)).toBe(digestWith({}));
});

test("run from source, the engine's version is that of its sources", () => {
  expect(ENGINE_VERSION).toBe(sourceDigest(process.cwd()));
});

import { expect, test } from "vitest";
import { required } from "#shared/collections.ts";
import { jsonFile, RESIN, startApp } from "./testing/harness.ts";

const product = required(RESIN.demand[0]).product;
const outlookOf = (name: string) => ({
  almost: 50,
  doubts: { demand: 0.1, products: [{ product: name, spread: 0.2 }], currencies: [] },
  worlds: [
    { name: "Slump", changes: [{ kind: "scaleDemand" as const, product: name, factor: 0.8 }] },
  ],
});

async function opened() {
  const app = startApp();
  const { focus } = await app.call("case.open", { file: jsonFile(RESIN) });
  const caseId = required(focus).caseId;
  await app.call("case.keep", {
    caseId,
    label: "Edit worlds",
    kept: { outlook: outlookOf(product) },
  });
  const last = async () => required((await app.call("workspace.get", {})).cases.at(-1));
  return { app, caseId, last };
}

test("keeping something is one undo step, and leaves the case's answers current", async () => {
  const { app, last } = await opened();
  const { kept, revision } = await last();
  expect(kept).toEqual({ outlook: outlookOf(product) });
  const { workspace } = await app.call("history.undo", {});
  expect(workspace.redo).toBe("Edit worlds");
  expect((await last()).kept).toBeUndefined();
  expect((await last()).revision).toBe(revision);
});

test("what is kept follows a rename, a saved file and a copy", async () => {
  const { app, caseId, last } = await opened();
  await app.call("case.renameEntity", {
    caseId,
    rename: { kind: "product", from: product, to: "New" },
  });
  await app.call("case.open", { file: await app.call("case.save", { caseId }) });
  expect((await last()).id).not.toBe(caseId);
  expect((await last()).kept).toEqual({ outlook: outlookOf("New") });
  await app.call("case.duplicate", { caseId });
  expect((await last()).kept).toEqual({ outlook: outlookOf("New") });
});

test("a fault in a file is named by its place", async () => {
  const file = jsonFile({ ...RESIN, outlook: { worlds: [{ name: "Slump", changes: 3 }] } });
  const { details } = await startApp().refused("case.open", { file });
  expect(details.join()).toMatch(/outlook, worlds, row 1, changes/);
});

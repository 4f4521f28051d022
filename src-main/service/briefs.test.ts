import { expect, test } from "vitest";
import { required } from "#shared/collections.ts";
import { jsonFile, MATCH, RESIN, startApp } from "./testing/harness.ts";

const FILE = {
  ...RESIN,
  variants: [{ name: "First" }, { name: "Second", variants: [{ name: "Child" }] }],
  briefs: [{ supplier: "Birch", picks: { opening: "2.1", target: "1" }, margin: 0.2, notes: "Go" }],
};

async function opened() {
  const app = startApp();
  const { focus } = await app.call("case.open", { file: jsonFile(FILE) });
  const last = async () => {
    const { briefs, variants } = required((await app.call("workspace.get", {})).cases.at(-1));
    const picked = Object.entries(briefs[0]?.picks ?? {}).map(([role, id]) => [
      role,
      variants.find((variant) => variant.id === id)?.name ?? "gone",
    ]);
    return { briefs, variants, picked: Object.fromEntries(picked) };
  };
  return { app, caseId: required(focus).caseId, last };
}

test("a brief keeps its picks, a gone one too, through a saved file and a copy", async () => {
  const { app, caseId, last } = await opened();
  expect((await last()).picked).toEqual({ opening: "Child", target: "First" });
  await app.call("variant.delete", { variantId: required((await last()).variants[0]).id });
  await app.call("case.open", { file: await app.call("case.save", { caseId }) });
  expect((await last()).picked).toEqual({ opening: "Child", target: "gone" });
  await app.call("case.duplicate", { caseId });
  expect((await last()).picked).toEqual({ opening: "Child", target: "gone" });
  expect((await last()).briefs).toMatchObject([{ supplier: "Birch", margin: 0.2, notes: "Go" }]);
});

test("making a variant and picking it is one undo step", async () => {
  const { app, caseId, last } = await opened();
  const before = await last();
  const picks = { opening: { parentId: null, name: "First", changes: [MATCH] }, target: null };
  await app.call("brief.update", { caseId, supplier: "Birch", picks, margin: null });
  expect((await last()).picked).toEqual({ opening: "First 2" });
  expect((await last()).briefs[0]).not.toHaveProperty("margin");
  await app.call("history.undo", {});
  expect(await last()).toEqual(before);
});

test("a supplier's new name reaches its brief", async () => {
  const { app, caseId, last } = await opened();
  const rename = { kind: "supplier", from: "Birch", to: "Beech" } as const;
  await app.call("case.renameEntity", { caseId, rename });
  expect((await last()).briefs).toMatchObject([{ supplier: "Beech", notes: "Go" }]);
});

test("a faulty brief in a file is named by its place", async () => {
  const file = jsonFile({ ...RESIN, briefs: [{ supplier: "Birch", margin: 20 }] });
  const { details } = await startApp().refused("case.open", { file });
  expect(details.join()).toMatch(/brief 1, margin.*write 0\.2/);
});

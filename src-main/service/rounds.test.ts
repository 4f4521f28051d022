import { expect, test } from "vitest";
import { required } from "#shared/collections.ts";
import { jsonFile, RESIN, startApp } from "./testing/harness.ts";

const workerFile = new URL("../jobs/worker.ts", import.meta.url);
const supplier = required(RESIN.offers[0]).supplier;
const offer = (side: string, by: number) => ({
  supplier,
  side,
  date: "2027-01-05",
  changes: [
    { kind: "shiftRates", supplier, by },
    { kind: "setSupplierTerms", supplier, paymentDays: 60 },
    { kind: "setDeal", supplier, deal: "Bonus", tiers: [{ from: 1, amount: 5 }] },
  ],
});

async function opened() {
  const app = startApp({ workerFile });
  const rounds = [offer("ours", 0.2), offer("theirs", 0.1)];
  const { focus } = await app.call("case.open", { file: jsonFile({ ...RESIN, rounds }) });
  const scenario = { caseId: required(focus).caseId, variantId: null, lane: "test" };
  const last = async () => required((await app.call("workspace.get", {})).cases.at(-1));
  const { caseId } = scenario;
  const agreement = { caseId, revision: (await last()).revision, round: 1, values: [null, null] };
  return { app, scenario, last, agreement };
}

test("an agreement is one undo step, and its old terms can be had back", async () => {
  const { app, scenario, last, agreement } = await opened();
  const cost = async () => (await app.call("solve.answer", scenario)).baseline.cost;
  const before = required(await cost());
  await app.call("rounds.agree", agreement);
  expect(await cost()).toBeLessThan(before);
  const [ours, theirs] = (await last()).kept?.rounds ?? [];
  expect(ours?.closed).toEqual({ agreement: 1 });
  const changes = required(theirs?.closed?.before);
  const { variant } = await app.call("negotiate.value", { ...scenario, changes });
  expect(variant?.cost).toBeCloseTo(before);

  expect((await app.refused("rounds.agree", agreement)).code).toBe("stale");
  const again = { ...agreement, revision: (await last()).revision };
  expect((await app.refused("rounds.agree", again)).code).toBe("missing");
  await app.call("history.undo", {});
  expect(await cost()).toBe(before);
  expect((await last()).kept?.rounds?.map(({ closed }) => closed)).toEqual([undefined, undefined]);
});

test("rounds follow a rename and a saved file", async () => {
  const { app, scenario, last, agreement } = await opened();
  const { caseId } = scenario;
  await app.call("rounds.agree", agreement);
  const { kept } = await last();
  const rename = { kind: "supplier" as const, from: supplier, to: "Renamed" };
  await app.call("case.renameEntity", { caseId, rename });
  await app.call("case.open", { file: await app.call("case.save", { caseId }) });
  expect((await last()).kept).toEqual(
    JSON.parse(JSON.stringify(kept).replaceAll(supplier, "Renamed")),
  );
});

test("a bad margin, supplier or date is named", async () => {
  const { app, scenario } = await opened();
  const room = (request: { supplier: string; margin: number }) =>
    app.refused("negotiate.room", { ...scenario, ...request });
  expect((await room({ supplier, margin: 15 })).details.join()).toContain("for 20%, write 0.2");
  expect((await room({ supplier: "Nobody", margin: 0.1 })).message).toContain("Nobody");
  const file = jsonFile({ ...RESIN, rounds: [{ ...offer("ours", 0.1), date: "5 May" }] });
  expect((await app.refused("case.open", { file })).details.join()).toMatch(/rounds, row 1, date/);
});

import { expect, test } from "vitest";
import { checkCase } from "#shared/case/check-case.ts";
import { required } from "#shared/collections.ts";
import { mostDiscount } from "#shared/negotiation/sales.ts";
import { planOf, ready, solveHere } from "../testing/analysing.ts";
import type { Subject } from "../trials.ts";
import { equalOffers } from "./equal-offers.ts";
import { replyTo } from "./reply.ts";
import { roomFor } from "./room.ts";
import { targetPrices } from "./target-prices.ts";

/**
 * Birch sells the Glue for 1,000, and at a margin of 20% each 1 of its list prices costs it 0.8.
 * It would gain 200 on Resin (880 against Alder's 1,080), and 40 on Wax (960 against 1,000).
 */
const GOODS = {
  version: 2,
  demand: ["Glue", "Resin", "Wax"].map((product) => ({ product, quantity: 100 })),
  offers: [
    { supplier: "Birch", ingredient: "Glue", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 11 },
    { supplier: "Birch", ingredient: "Wax", price: 12 },
    { supplier: "Alder", ingredient: "Resin", price: 10.8 },
    { supplier: "Alder", ingredient: "Wax", price: 10 },
  ],
};
const HALF = { margin: 0.2, split: 0.5 };

async function birch(more: object = {}, supplier = "Birch"): Promise<Subject> {
  const data = required(checkCase({ ...GOODS, ...more }).case);
  return { solve: solveHere, data, current: await planOf(data), supplier };
}

const tier = (from: number, rate: number) => [
  {
    kind: "setSchedule" as const,
    supplier: "Birch",
    tiers: [{ from, rate }],
    basis: "spend" as const,
  },
];

test("the bold proposal commits to all that gains, and smaller ones to less", async () => {
  const room = ready(await roomFor(await birch(), HALF));
  expect(room.jointGain.value).toBeCloseTo(240);
  expect(room.shifted.map(({ jointGain }) => Math.round(jointGain.value))).toEqual([145, 355]);
  const [bold, ...smaller] = room.proposals;
  // List prices come to 3,300. Less 10.3% that is 2,960.10, against 3,080 today.
  expect(bold?.changes).toEqual(tier(3300, 0.103));
  expect(bold?.saving.value).toBeCloseTo(119.9);
  expect(bold?.profitGain).toBeCloseTo(120.1);
  expect(smaller.map(({ size }) => size)).toEqual(["middle", "small"]);
  const volumes = room.proposals.map(({ volume }) => volume);
  expect(volumes).toEqual(volumes.toSorted((a, b) => b - a));

  const { opening, walkAway } = room.positions;
  expect(opening?.saving.value).toBeCloseTo(0.8 * 240, -1);
  expect(walkAway?.saving.value).toBeGreaterThan(0);
  expect(walkAway?.saving.value).toBeLessThan(20);
  expect(room.points.at(-1)?.worth).toBeCloseTo(3080);
  expect(mostDiscount(room.today, 0.2, 3300)).toBeCloseTo(1 - 2840 / 3300);
});

test("today's tiers stay, and a threshold leaves the margin on tiers, in its own currency", async () => {
  const subject = await birch({
    options: { tierMargin: 0.1 },
    currencies: [{ currency: "USD", rate: 0.5 }],
    suppliers: [{ supplier: "Birch", currency: "USD" }],
    offers: GOODS.offers.map((row) => ({
      ...row,
      price: row.price * (row.supplier === "Birch" ? 2 : 1),
    })),
    discounts: [{ supplier: "Birch", from: 1000, rate: 0.01, basis: "spend" }],
  });
  const [bold] = ready(await roomFor(subject, HALF)).proposals;
  expect(bold?.changes).toMatchObject([{ tiers: [{ from: 1000, rate: 0.01 }, { from: 6000 }] }]);
});

test("with no room, the threat to move carries the ask", async () => {
  const room = ready(await roomFor(await birch({}, "Alder"), HALF));
  expect(room.jointGain.value).toBe(0);
  expect(room.proposals).toEqual([]);
  // Leaving Alder costs 220, and Alder 416. Half of both, less the 220, is 98: 4.7% of 2,080.
  expect(room.threat?.saving.value).toBeCloseTo(-220);
  expect(room.positions.target?.changes).toEqual([
    { kind: "shiftRates", supplier: "Alder", by: 0.047 },
  ]);
});

test("a gain in spot sales is named, and rebates reach the rest", async () => {
  const offers = GOODS.offers.with(1, {
    supplier: "Birch",
    ingredient: "Resin",
    spotPrice: 11,
  } as never);
  const room = ready(await roomFor(await birch({ offers }), HALF));
  expect(room).toMatchObject({ needsSpot: true, jointGain: { value: expect.closeTo(240) } });
  const { saving, profitGain } = required(room.proposals[0]);
  expect(saving.value + profitGain).toBeCloseTo(40);
});

test("each lever gives an equal offer, and has its rate of exchange", async () => {
  const subject = await birch({ options: { costOfCapital: 0.073 } });
  const { position, offers, rates } = ready(await equalOffers(subject, tier(3300, 0.1)));
  expect(position.saving.value).toBeCloseTo(110);
  expect(offers.map(({ lever }) => lever)).toEqual(["days", "threshold", "bonus", "prices"]);
  for (const { saving } of offers) expect(Math.abs(saving.value - 110)).toBeLessThan(2.2);
  // 30 days at 7.3% a year are 0.6% of an invoice of 2,970.
  expect(rates).toMatchObject([
    { lever: "rate", worth: expect.closeTo(33) },
    { lever: "days", worth: expect.closeTo(17.82), points: expect.closeTo(0.0054, 5) },
    { lever: "prices", worth: expect.closeTo(29.7) },
    { lever: "bonus", amount: 10, worth: 10 },
    // At 3,135 the buyer keeps 13.75 of Wax with Alder, at 10 in place of 10.80.
    { lever: "threshold", worth: expect.closeTo(11) },
  ]);
});

test("a price cut is valued with the supplier's present deals kept", async () => {
  const deals = [{ supplier: "Birch", deal: "Bonus", basis: "spend", from: 1000, amount: 50 }];
  const onePoint = [{ kind: "shiftRates" as const, supplier: "Birch", by: 0.01 }];
  const { rates } = ready(await equalOffers(await birch({ deals }), onePoint));
  // The Glue just earns the bonus, and its invoice is 990 after the point.
  expect(rates.find(({ lever }) => lever === "prices")?.worth).toBeCloseTo(9.9);
});

test("a reply keeps what they conceded, and says its curve outright", async () => {
  const theirs = [
    { kind: "shiftRates" as const, supplier: "Birch", by: 0.01 },
    { kind: "setSupplierTerms" as const, supplier: "Birch", paymentDays: 60 },
  ];
  const reply = ready(await replyTo(await birch(), { theirs, saving: 120, margin: 0.2 }));
  expect(reply.changes.map(({ kind }) => kind)).toEqual(["setSupplierTerms", "setSchedule"]);
  expect(Math.abs(reply.saving.value - 120)).toBeLessThan(2.4);
  expect(reply.volume).toBeGreaterThan(3000);
});

test("a target price counts the rebates that are gained and lost", async () => {
  // Either item alone loses Alder's 5% on both. It also earns Birch's 2% on all that Birch sells.
  const discounts = [
    { supplier: "Alder", from: 200, rate: 0.05 },
    { supplier: "Birch", from: 200, rate: 0.02 },
  ];
  const { items } = ready(await targetPrices(await birch({ discounts })));
  // Today: 1,000 + 1,976. With Resin at p: 0.98 × (1,000 + 100 p) + 1,000, so p < 10.163.
  // With Wax at p, Resin follows it: 0.98 × (2,100 + 100 p), so p < 9.367.
  expect(items).toMatchObject([
    { item: "Resin", atStake: 1080, won: { target: 10.16, rivalRebates: expect.closeTo(-104) } },
    { item: "Wax", atStake: 1000, won: { target: 9.36, ownRebates: expect.closeTo(60.72) } },
  ]);
});

test("no price wins an item that a rule forbids", async () => {
  const rules = [{ measure: "quantity", supplier: "Birch", ingredient: "Wax", max: 0 }];
  const { items } = ready(await targetPrices(await birch({ rules })));
  expect(items.map(({ won }) => won?.target ?? null)).toEqual([10.79, null]);
});

import type { Case, DiscountRow, OfferRow, PriceBreakRow } from "#shared/case/types.ts";
import type { Change } from "#shared/changes/change.ts";
import { distinct, groupBy, keyOf, required } from "#shared/collections.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import type { Difference } from "#shared/import/preview.ts";

export const QUOTE_TABLES = ["offers", "discounts", "priceBreaks", "suppliers"];

export interface Quote {
  changes: Change[];
  differences: Difference[];
}

type Keyed = { supplier: string; ingredient?: string; plant?: string };
type Pair<Row> = { key: Row; before: Row[]; after: Row[] };

/** Each supplier's groups of rows that are not the same on both sides. */
function differing<Row extends Keyed>(
  before: Row[],
  after: Row[],
  factsOf: (row: Row) => unknown[],
): Map<string, Pair<Row>[]> {
  const group = (rows: Row[]): Map<string, Row[]> =>
    groupBy(rows, (row) => keyOf(row.supplier, row.ingredient, row.plant));
  const [old, fresh] = [group(before), group(after)];
  const textOf = (rows: Row[]): string =>
    rows
      .map((row) => JSON.stringify(factsOf(row)))
      .sort()
      .join();
  const pairs = distinct([...fresh.keys(), ...old.keys()]).map((key) => {
    const [earlier, later] = [old.get(key) ?? [], fresh.get(key) ?? []];
    return { key: required(later[0] ?? earlier[0]), before: earlier, after: later };
  });
  return groupBy(
    pairs.filter((pair) => textOf(pair.before) !== textOf(pair.after)),
    ({ key }) => key.supplier,
  );
}

const subjectOf = ({ ingredient, plant }: Keyed): string =>
  `${ingredient}${plant ? ` at ${plant}` : ""}`;
const withoutSupplier = <Row extends Keyed>({ supplier, ...rest }: Row): Omit<Row, "supplier"> =>
  rest;

function tiersText(rows: (DiscountRow | PriceBreakRow)[], format: Formatter): string | null {
  const steps = rows
    .toSorted((a, b) => a.from - b.from)
    .map((row) => {
      const start =
        "basis" in row && row.basis === "spend"
          ? format.money(row.from)
          : format.quantity(row.from);
      return `${"rate" in row ? format.percent(row.rate, 3) : format.price(row.price)} from ${start}`;
    });
  return rows[0] ? steps.join("; ") + (rows[0].kind === "incremental" ? " (stepped)" : "") : null;
}

/** The changes that turn one case into the other, where only suppliers' terms differ. */
export function quoteBetween(before: Case, after: Case): Quote {
  const format = formatterFor(after);
  const changes: Change[] = [];
  const differences: Difference[] = [];
  const compare = <Row extends Keyed>(
    pair: Pair<Row>,
    what: string,
    valueOf: (row: Row) => number | undefined,
    show: (value: number) => string,
  ): void => {
    const [old, fresh] = [pair.before[0], pair.after[0]].map((row) => row && valueOf(row));
    const text = (value?: number): string | null => (value === undefined ? null : show(value));
    if (old !== fresh)
      differences.push({
        supplier: pair.key.supplier,
        what,
        before: text(old),
        after: text(fresh),
      });
  };
  const compareTiers = (pair: Pair<DiscountRow | PriceBreakRow>, what: string): void =>
    void differences.push({
      supplier: pair.key.supplier,
      what,
      before: tiersText(pair.before, format),
      after: tiersText(pair.after, format),
    });

  const offerFacts = (row: OfferRow): unknown[] => [
    row.price,
    row.spotPrice,
    row.capacity,
    row.freight,
  ];
  for (const [supplier, pairs] of differing(before.offers, after.offers, offerFacts)) {
    const offers = pairs.flatMap((pair) => pair.after.map(withoutSupplier));
    const gone = pairs
      .filter((pair) => pair.after.length === 0)
      .map(({ key: { ingredient, plant } }) => ({ ingredient, ...(plant && { plant }) }));
    if (offers.length > 0) changes.push({ kind: "setOffers", supplier, offers });
    if (gone.length > 0) changes.push({ kind: "removeOffers", supplier, offers: gone });
    for (const pair of pairs) {
      const subject = subjectOf(pair.key);
      compare(pair, `${subject}: price`, (row) => row.price, format.price);
      compare(pair, `${subject}: spot price`, (row) => row.spotPrice, format.price);
      compare(pair, `${subject}: capacity`, (row) => row.capacity, format.quantity);
      compare(pair, `${subject}: freight`, (row) => row.freight, format.price);
    }
  }
  const breaks = groupBy(after.priceBreaks, (row) => row.supplier);
  for (const [supplier, pairs] of differing(before.priceBreaks, after.priceBreaks, (row) => [
    row.from,
    row.price,
    row.kind === "incremental",
  ])) {
    changes.push({
      kind: "setPriceBreaks",
      supplier,
      breaks: (breaks.get(supplier) ?? []).map(withoutSupplier),
    });
    for (const pair of pairs) compareTiers(pair, `${subjectOf(pair.key)}: price breaks`);
  }
  const tierFacts = (row: DiscountRow): unknown[] => [
    row.from,
    row.rate,
    row.basis === "spend",
    row.kind === "incremental",
  ];
  for (const [supplier, pairs] of differing(before.discounts, after.discounts, tierFacts))
    for (const pair of pairs) {
      const { plant, basis, kind } = pair.key;
      const tiers = pair.after.map(({ from, rate }) => ({ from, rate }));
      changes.push({
        kind: "setSchedule",
        supplier,
        tiers,
        ...(plant && { plant }),
        ...(basis && { basis }),
        ...(kind && { scheduleKind: kind }),
      });
      compareTiers(pair, `Discount for ${plant ?? "the company"}`);
    }
  for (const [supplier, pairs] of differing(before.suppliers, after.suppliers, (row) => [
    row.fixedCost,
    row.minQuantity,
  ]))
    for (const pair of pairs) {
      const { fixedCost = 0, minQuantity = 0 } = pair.after[0] ?? {};
      changes.push({ kind: "setSupplierTerms", supplier, fixedCost, minQuantity });
      compare(pair, "Fixed cost", (row) => row.fixedCost, format.money);
      compare(pair, "Minimum quantity", (row) => row.minQuantity, format.quantity);
    }
  return { changes, differences };
}

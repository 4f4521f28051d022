// A growth rebate is paid on spend above a base. Here the ways that people write one become that.
import type { DraftRow } from "#shared/case/types.ts";
import { distinct, filled, required, tidy } from "#shared/collections.ts";
import { labelsOf } from "../recognise/labels.ts";
import { placeOf, type Entry, type Session } from "../rows/reading.ts";
import { choiceOf } from "../words/cell-words.ts";

/** Last year's spend beside a rebate is its base only where the rebate is one on growth. */
export function isOnGrowth({ table, cells, slot, reading: { sheet } }: Entry): boolean {
  if (slot.columns.kind) return cells.kind === "growth";
  const texts = [...labelsOf(sheet), ...sheet.columns.map(({ header }) => header.text)];
  return table === "discounts" && texts.some((text) => choiceOf("growth", text));
}

/** The unit that a column's header names, where it names no money. */
function unitIn({ slot, cells }: Entry, key: "above" | "from"): string | undefined {
  const header = slot.columns[key]?.header;
  return cells[key] && !header?.currency ? header?.unit : undefined;
}

/** What a unit costs at this supplier, which only the buyer knows where it sells several things. */
function priceOfGrowth(first: Entry, offers: Entry[], { findings, conversions }: Session): number {
  const { supplier } = first.cells;
  const prices = distinct(offers.map(({ cells }) => cells.price));
  const currency = offers[0]?.currencies?.price ?? "the currency of its prices";
  const answer = findings.ask({
    id: `growth-price:${supplier}`,
    place: placeOf(first, "from"),
    input: "number",
    message: `Growth is counted as spend. What does ${supplier} charge on average for 1 ${conversions.unit || "unit"}, in ${currency}? If the plan buys another mix, the tier is reached at another quantity.`,
    assume: prices.length === 1 && prices[0] ? String(prices[0]) : undefined,
  });
  return Number(answer ?? 1);
}

function isPaidOnGrowth(first: Entry, { findings }: Session): boolean {
  const { supplier } = first.cells;
  const answer = findings.ask({
    id: `growth:${supplier}`,
    place: placeOf(first, "from"),
    message: `${supplier}'s growth rebate goes by quantity. Once it is reached, what is it paid on?`,
    options: [
      ["growth", "Only the growth"],
      ["all", "Everything bought"],
    ],
  });
  return answer === "growth";
}

const changed = (entry: Entry, cells: DraftRow): Entry => ({
  ...entry,
  cells: filled({ ...entry.cells, ...cells }),
});

/** Gives the tiers of a growth rebate their base, and thresholds that are no longer percentages. */
export function withGrowthSettled(tiers: Entry[], offers: Entry[], session: Session): Entry[] {
  const first = required(tiers[0]);
  const { supplier, basis, above } = first.cells;
  if (basis === "share" && above === undefined)
    session.findings.fault(
      placeOf(first, "from"),
      "Growth in percent needs a column with last year's spend.",
    );
  const [baseUnit, fromUnit] = [unitIn(first, "above"), unitIn(first, "from")];
  const isFromInUnits = basis !== "spend" && basis !== "share" && Boolean(fromUnit ?? baseUnit);
  const isBaseInUnits = above === undefined ? isFromInUnits : Boolean(baseUnit);
  const toOwnUnit = session.conversions.unitFactor(baseUnit, () => placeOf(first, "above"));
  const base =
    above === undefined
      ? Math.min(...tiers.map(({ cells }) => Number(cells.from)))
      : Number(above) * toOwnUnit;

  /** In money at this price. A threshold that names no unit is in the base's. */
  const inMoney = ({ cells }: Entry, price: number): { above: number; from: number } => {
    const sum = base * (isBaseInUnits ? price : 1);
    const factor = isFromInUnits ? price * (fromUnit ? 1 : toOwnUnit) : 1;
    const from = basis === "share" ? sum * (1 + Number(cells.from)) : Number(cells.from) * factor;
    return { above: tidy(sum), from: tidy(from || sum) };
  };
  if (!isBaseInUnits && !isFromInUnits)
    return tiers.map((entry) => changed(entry, { ...inMoney(entry, 1), basis: "spend" }));

  if (isBaseInUnits && basis !== "spend" && !isPaidOnGrowth(first, session))
    return tiers.map((entry) =>
      changed(entry, {
        deal: entry.cells.deal ?? "Growth rebate",
        basis: "quantity",
        from: inMoney(entry, 1).from,
        above: undefined,
      }),
    );

  const own = offers.filter(({ cells }) => cells.supplier === supplier);
  const price = priceOfGrowth(first, own, session);
  const currency = own[0]?.currencies?.price;
  const quotedIn = currency && {
    ...(isBaseInUnits && { above: currency }),
    ...((isFromInUnits || basis === "share") && { from: currency }),
  };
  return tiers.map((entry) => {
    const { rate = 0, perUnit = 0 } = entry.cells;
    return {
      ...changed(entry, {
        ...inMoney(entry, price),
        basis: "spend",
        // A sum for each unit would be paid below the base too.
        perUnit: undefined,
        rate: tidy(Number(rate) + Number(perUnit) / price) || undefined,
      }),
      currencies: { ...entry.currencies, ...quotedIn },
    };
  });
}

// A sheet of rebates holds discount schedules and deals alike. Here each row finds its table.
import type { DraftCase, DraftRow } from "#shared/case/types.ts";
import { addTo, greatest, groupBy, keyOf, required, sum, tidy } from "#shared/collections.ts";
import { capitalised } from "#shared/format.ts";
import type { Findings } from "../findings.ts";
import { rowKey } from "../keys.ts";
import { isRebate } from "../recognise/table-needs.ts";
import { placeOf, rowsIn, type Entry, type Session } from "../rows/reading.ts";
import { QUANTITY_WORDS } from "../words/column-words.ts";
import { isOnGrowth, withGrowthSettled } from "./growth.ts";

/** A deal cannot start at 0, so one that holds for every purchase starts here. */
const AT_ONCE = 0.001;
const OF_A_DEAL = ["counts", "paysOn", "above", "perUnit", "amount"];

const shown = (figure: number): string => Math.round(figure).toLocaleString("en");

/** The most of each ingredient that the demand could call for. */
function mostNeeded({
  demand,
  recipes,
}: Pick<DraftCase, "demand" | "recipes">): Map<unknown, number> {
  const needs = new Map<unknown, number>();
  const lines = groupBy(recipes, ({ product }) => product);
  for (const { product, quantity } of demand)
    for (const [ingredient, own] of groupBy(
      lines.get(product) ?? [{ ingredient: product, amount: 1 }],
      (line) => line.ingredient,
    ))
      addTo(needs, ingredient, Number(quantity) * greatest(own, ({ amount }) => Number(amount)));
  return needs;
}

function isBasisOpen({ table, cells, slot, tier, reading }: Entry): boolean {
  const header = (slot.columns.from ?? slot.columns.upTo)?.header;
  const isStated = header && (header.unit || QUANTITY_WORDS.test(header.words));
  return (
    table === "discounts" &&
    cells.basis === undefined &&
    tier?.factor === 1 &&
    !isStated &&
    !tier.range.low?.unit &&
    !slot.columns.basis &&
    !reading.sheet.grid.literal
  );
}

/** Thresholds that no quantity could reach, but spend can, are spend. */
export function settleBases(entries: Entry[], base: DraftCase, findings: Findings): void {
  const open = entries.filter(isBasisOpen);
  if (open.length === 0) return;
  const rowsOf = (table: "demand" | "recipes" | "offers"): DraftRow[] => {
    const own = rowsIn(entries, table);
    return table === "offers" ? own.concat(base.offers) : own.length > 0 ? own : base[table];
  };
  const needs = mostNeeded({ demand: rowsOf("demand"), recipes: rowsOf("recipes") });
  const offers = groupBy(rowsOf("offers"), ({ supplier }) => supplier);
  for (const [{ sheet }, tiers] of groupBy(open, ({ reading }) => reading)) {
    const schedules = [...groupBy(tiers, ({ cells }) => cells.supplier)].flatMap(
      ([supplier, own]) => {
        const sold = [...groupBy(offers.get(supplier) ?? [], ({ ingredient }) => ingredient)];
        const quantity = sum(sold, ([ingredient]) => needs.get(ingredient) ?? 0);
        const spend = sum(
          sold,
          ([ingredient, rows]) =>
            (needs.get(ingredient) ?? 0) * greatest(rows, ({ price }) => Number(price ?? 0)),
        );
        const starts = own.map(({ cells }) => Number(cells.from)).filter((from) => from > 1);
        const [least, most] = [Math.min(...starts), Math.max(...starts)];
        const isNearerSpend =
          Math.abs(Math.log(most / spend)) <= Math.abs(Math.log(most / quantity));
        return spend > 0 && starts.length > 0
          ? { quantity, spend, least, isNearerSpend, first: required(own[0]) }
          : [];
      },
    );
    const [one] = schedules;
    if (!one) continue;
    const { from, upTo } = one.first.slot.columns;
    const words = (from ?? upTo)?.header.words ?? "";
    const isAmount = /\bamount\b/.test(words);
    const isOutOfReach = schedules.every(
      ({ least, quantity }) => least > (isAmount ? 1 : 3) * quantity,
    );
    const isNearer = schedules.every(({ isNearerSpend }) => isNearerSpend);
    const isSpend = isAmount ? isNearer || isOutOfReach : isNearer && isOutOfReach;
    if (!isSpend && !isAmount) continue;
    // In our own layout, an empty basis has always meant quantity.
    const isOwnLayout = words === "from" && one.first.slot.columns.rate?.header.words === "rate";
    const answer = findings.ask({
      id: `basis:${sheet.id}`,
      place: placeOf(one.first, "from"),
      message: `${one.first.cells.supplier}'s first tier is at ${shown(one.least)}. It could sell a quantity of ${shown(one.quantity)} at most, for a spend of ${shown(one.spend)}. What do these tiers measure?`,
      options: [
        ["spend", "Spend"],
        ["quantity", "Quantity"],
      ],
      unattended: isSpend && !isOwnLayout ? "spend" : "quantity",
    });
    if (answer === "spend") for (const { cells } of tiers) cells.basis = "spend";
  }
}

function dealName({ counts, basis, above, amount, perUnit }: DraftRow): string {
  const what = above
    ? "growth rebate"
    : basis === "share"
      ? "loyalty rebate"
      : amount
        ? "bonus"
        : perUnit
          ? "rebate a unit"
          : "rebate";
  return counts ? `${counts} ${what}` : capitalised(what);
}

/** A stepped rate is a deal for each step, which adds to those below. */
function asDeal(tiers: Entry[], findings: Findings): Entry[] {
  const first = required(tiers[0]);
  if (first.cells.plant)
    findings.fault(
      placeOf(first, "plant"),
      "A deal counts all plants together, and cannot hold for one.",
    );
  if (first.cells.kind === "incremental" && first.cells.basis !== "spend")
    findings.fault(placeOf(first, "kind"), "A stepped rebate needs tiers by spend.");
  let below = 0;
  return tiers
    .toSorted((a, b) => Number(a.cells.from) - Number(b.cells.from))
    .flatMap((entry) => {
      const { plant: _, kind, ...cells } = entry.cells;
      if (cells.from === 0 && !(cells.rate || cells.perUnit || cells.amount)) return [];
      cells.deal ??= dealName(cells);
      if (kind === "incremental") {
        const rate = Number(cells.rate);
        Object.assign(cells, {
          deal: `${cells.deal} above ${cells.from}`,
          above: cells.from,
          rate: tidy(rate - below),
        });
        below = rate;
      }
      return {
        ...entry,
        table: "deals" as const,
        cells: { ...cells, from: cells.from || AT_ONCE },
      };
    });
}

export function settleDeals(entries: Entry[], session: Session): Entry[] {
  const offers = entries.filter(({ table }) => table === "offers");
  const rebates = entries.filter(
    ({ table, reading }) => isRebate(table) && !reading.sheet.grid.literal,
  );
  const keyOfDeal = ({ cells, reading }: Entry): string =>
    keyOf(
      reading.sheet.id,
      rowKey("deals", cells),
      ...[cells.plant, cells.counts, cells.paysOn, cells.kind === "growth"].map(String),
    );
  const moved = new Set<Entry>();
  const deals = [...groupBy(rebates, keyOfDeal).values()].flatMap((tiers) => {
    const first = required(tiers[0]);
    const isGrowth =
      isOnGrowth(first) && (first.cells.above !== undefined || first.cells.kind === "growth");
    if (
      !isGrowth &&
      first.slot.columns.above?.past &&
      !first.reading.sheet.corrected.has(first.slot.columns.above.letter)
    )
      for (const { cells } of tiers) delete cells.above;
    const isDeal = ({ table, cells }: Entry): boolean =>
      table === "deals" ||
      cells.basis === "share" ||
      [...OF_A_DEAL, "deal"].some((key) => cells[key] !== undefined);
    if (!isGrowth && !tiers.some(isDeal)) return [];
    for (const entry of tiers) moved.add(entry);
    return asDeal(isGrowth ? withGrowthSettled(tiers, offers, session) : tiers, session.findings);
  });
  return moved.size === 0 ? entries : entries.filter((entry) => !moved.has(entry)).concat(deals);
}

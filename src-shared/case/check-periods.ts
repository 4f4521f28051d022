import { AS_BOUGHT_KEYS, MOST_PERIODS } from "../terms/periods.ts";
import { markedIn } from "./check-items.ts";
import { forRepeats, NEEDS_PLANT, type Check } from "./checking.ts";

export const checkPeriods: Check = ({ names, sound, report }) => {
  forRepeats(sound.periods, ["period"], (row, first) =>
    report("periods").error(row, "period", `Row ${first + 1} holds the same period.`),
  );
  for (const table of names.period.size > 0 ? (["demand", "ordered"] as const) : [])
    for (const { cells, index } of sound[table])
      if (cells.period === undefined)
        report(table).error(index, "period", "Is missing, and the case has periods.");
  for (const { cells, index } of sound.offers) {
    if (!cells.sharesCapacity) continue;
    if (cells.period === undefined)
      report("offers").error(
        index,
        "sharesCapacity",
        "Only a row with a period can share a capacity.",
      );
    else if (cells.capacity !== undefined)
      report("offers").error(
        index,
        "capacity",
        "A row that shares a capacity has none of its own.",
      );
  }
};

/** It is said in place of all other checks across rows, whose work grows with the periods. */
export function tooManyPeriods(count: number): string {
  return `A case has at most ${MOST_PERIODS} periods, and this one has ${count}. Use longer ones.`;
}

export const checkStock: Check = (checking) => {
  const { names, sound, report } = checking;
  if (sound.stock.length === 0) return;
  const stock = report("stock");
  const hasPlants = names.plant.size > 1;
  const intermediates = markedIn(checking);
  for (const kind of ["ingredient", "product"] as const) {
    const rows = sound.stock.filter(({ cells }) => cells[kind] !== undefined);
    forRepeats(rows, hasPlants ? ["plant", kind] : [kind], (row, first) =>
      stock.error(row, kind, `Row ${first + 1} holds the same stock.`),
    );
  }
  for (const { cells, index } of sound.stock) {
    const { plant, ingredient, product, max = Infinity } = cells;
    if (plant === undefined && hasPlants) stock.error(index, "plant", NEEDS_PLANT);
    if (ingredient === undefined && product === undefined)
      stock.error(index, "ingredient", "Name an ingredient or a product.");
    else if (ingredient !== undefined && product !== undefined)
      stock.error(index, "product", "Name an ingredient or a product, not both.");
    else if (product !== undefined && intermediates.has(product))
      stock.error(index, "product", `${product} is an intermediate, so stock it as an ingredient.`);
    for (const column of ["opening", "closing", "onHand"] as const)
      if ((cells[column] ?? 0) > max) stock.error(index, column, `Is above the maximum of ${max}.`);
  }
  const products = new Set(sound.stock.map(({ cells }) => cells.product));
  for (const { cells, index } of hasPlants ? sound.demand : [])
    if (cells.plant === undefined && products.has(cells.product))
      report("demand").error(
        index,
        "plant",
        `Is missing: ${cells.product} is stocked, so its demand names the plant.`,
      );
};

export const checkPastPeriods: Check = ({ sound, report }) => {
  const firstOpen = sound.periods.find(({ cells }) => !cells.over);
  const over = sound.periods.filter(({ cells }) => cells.over);
  const last = over.at(-1);
  const past = new Set(over.map(({ cells }) => cells.period));
  // A whole list may be imported before its periods are marked, so each cause is said once.
  const said = new Set<string>();
  for (const { cells, index } of sound.ordered) {
    const ignore = (key: (typeof AS_BOUGHT_KEYS)[number], reason: string): void => {
      if (cells[key] === undefined || said.has(key + reason)) return;
      said.add(key + reason);
      report("ordered").warn(index, key, `Is ignored ${reason}.`);
    };
    if (cells.period === undefined || !past.has(cells.period))
      for (const key of AS_BOUGHT_KEYS) ignore(key, "in any period that is not marked as over");
    else if (cells.price !== undefined) ignore("priceBeforeRebates", "beside a price paid");
    else if (cells.priceBeforeRebates === undefined) ignore("bookedRate", "in a row with no price");
  }
  if (!last) {
    for (const { cells, index } of sound.stock)
      if (cells.onHand !== undefined)
        report("stock").warn(index, "onHand", "Is ignored until a period is marked as over.");
    return;
  }
  if (!firstOpen)
    return report("periods").error(
      last.index,
      "over",
      "Every period is over, so nothing is left to plan.",
    );
  const bought = new Set(sound.ordered.map(({ cells }) => cells.period));
  for (const { cells, index } of over)
    if (index > firstOpen.index)
      report("periods").error(
        index,
        "over",
        `${firstOpen.cells.period} comes before it, and is not over.`,
      );
    else if (!bought.has(cells.period))
      report("periods").warn(
        index,
        "over",
        `Already ordered has no row for ${cells.period}, so nothing counts as bought in it.`,
      );
  for (const { cells, index } of sound.stock)
    if (cells.onHand === undefined)
      report("stock").warn(
        index,
        "onHand",
        `Is empty, so the stock after ${last.cells.period} is worked out from the forecast.`,
      );
  for (const { cells, index } of sound.rules)
    if (cells.measure === "production" && cells.period === undefined && !cells.off)
      report("rules").warn(
        index,
        "period",
        `This rule counts only what is made from ${firstOpen.cells.period} on.`,
      );
};

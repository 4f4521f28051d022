// What stands beside a price is repeated for each bidder, and may be known already.
import { namesIn } from "#shared/case/names.ts";
import { suggester } from "#shared/case/problems.ts";
import type { DraftCase } from "#shared/case/types.ts";
import { addTo, groupBy, keyOf, required, sum } from "#shared/collections.ts";
import { columnsFor } from "#shared/import/meanings.ts";
import { describePlace } from "#shared/import/preview.ts";
import type { Findings } from "../findings.ts";
import { rowKey } from "../keys.ts";
import { isAbout } from "../recognise/figures.ts";
import { leaveOut, placeOf, rowsIn, type Entry } from "../rows/reading.ts";

const quantityOf = (entries: Entry[]): number =>
  sum(entries, ({ cells }) => Number(cells.quantity));

/** The lines of the first bidder that has each key. Others must ask for the same. */
function onceEach(
  asides: Entry[],
  keyOfRow: (entry: Entry) => string,
  findings: Findings,
): Entry[] {
  return [...groupBy(asides, keyOfRow).values()].flatMap((all) => {
    const bids = [
      ...groupBy(all, ({ reading, source }) => keyOf(reading.sheet.id, source)).values(),
    ];
    const [first = [], ...others] = bids.map((lines) =>
      lines[0]?.reading.sheet.meanings.includes("from") ? lines.slice(0, 1) : lines,
    );
    const other = others.find((lines) => !isAbout(quantityOf(lines), quantityOf(first)));
    const [one, two] = [required(first[0]), other?.[0]];
    if (!other || !two || one.table !== "demand") return first;
    const answer = findings.ask({
      id: `demand:${two.reading.sheet.id}:${placeOf(two).cell}`,
      place: placeOf(two),
      message: `${two.cells.product} has two quantities: ${quantityOf(other)} here, and ${quantityOf(first)} in ${describePlace(placeOf(one))}. Which is needed?`,
      options: [
        ["earlier", String(quantityOf(first))],
        ["later", String(quantityOf(other))],
      ],
    });
    return answer === "later" ? other : first;
  });
}

/** A quantity beside a price is the demand, unless there is a demand already. Then the two should agree. */
function settleDemand(
  asides: Entry[],
  stated: DraftCase["demand"],
  mayUpdate: boolean,
  findings: Findings,
): Entry[] {
  const settled = (own: Entry[]): Entry[] =>
    onceEach(own, ({ cells }) => rowKey("demand", cells), findings);
  if (stated.length === 0) return settled(asides);
  const totals = new Map<unknown, number>();
  for (const { plant, product, quantity } of stated)
    for (const key of [product, keyOf(String(product), String(plant))])
      addTo(totals, key, Number(quantity));
  const differs = ({ cells: { plant, product, quantity } }: Entry): boolean => {
    const known = totals.get(plant ? keyOf(String(product), String(plant)) : product);
    return known === undefined ? mayUpdate : !isAbout(known, Number(quantity));
  };
  const updates = [...groupBy(asides, ({ reading }) => reading)].flatMap(([{ sheet }, own]) => {
    const odd = own.find(differs);
    if (!odd) return [];
    const answer = findings.ask({
      id: `demand:${sheet.id}`,
      place: placeOf(odd),
      message: `The quantity of ${odd.cells.product} here is ${odd.cells.quantity}, which is not its demand. If it is a minimum order or a capacity, correct the column. Otherwise, which holds?`,
      options: [
        ["ignore", "The demand as it is"],
        ...(mayUpdate ? [["update", "This sheet's quantities"] as [string, string]] : []),
      ],
      unattended: "ignore",
    });
    return answer === "update" ? own : [];
  });
  return settled(updates);
}

/** Labels for what nobody sells or uses would be errors, and so would a category with an item's name. */
function settleItems(asides: Entry[], ingredients: Set<unknown>, findings: Findings): Entry[] {
  return asides.filter((entry) => {
    const { cells } = entry;
    if (ingredients.has(cells.category)) {
      findings.note(
        placeOf(entry, "category"),
        `The category "${cells.category}" is also an item, and was left out.`,
      );
      delete cells.category;
    }
    return ingredients.has(cells.ingredient) && Object.keys(cells).length > 1;
  });
}

/** A vendor or item master lists far more than is bid. A fixed cost or a minimum for nobody stays an error. */
export function withoutUnlisted(entries: Entry[], base: DraftCase): Entry[] {
  const isMaster = ({ table, isAside, reading }: Entry): boolean =>
    (table === "suppliers" || table === "items") && !isAside && !reading.sheet.grid.literal;
  if (!entries.some(isMaster)) return entries;
  const names = namesIn({
    offers: rowsIn(entries, "offers").concat(base.offers),
    recipes: rowsIn(entries, "recipes").concat(base.recipes),
  });
  if (names.supplier.size === 0) return entries;
  const suggest = suggester(names.supplier);
  return entries.filter((entry) => {
    if (!isMaster(entry)) return true;
    const { table, cells, reading, row } = entry;
    const kind = table === "items" ? "ingredient" : "supplier";
    const name = String(cells[kind]);
    const isOld = columnsFor(table).some(
      ({ key, added }) => !added && key !== kind && cells[key] !== undefined,
    );
    if (names[kind].has(name) || isOld || cells.made) return true;
    leaveOut(
      reading,
      row,
      `No offer names this ${kind}.${kind === "supplier" ? suggest(name) : ""}`,
    );
    return false;
  });
}

export function settleAsides(
  entries: Entry[],
  base: DraftCase,
  isQuote: boolean,
  findings: Findings,
): Entry[] {
  if (!entries.some(({ isAside }) => isAside)) return entries;
  const own = entries.filter(({ isAside }) => !isAside);
  const asides = groupBy(
    entries.filter(({ isAside }) => isAside),
    ({ table }) => table,
  );
  const rowsOf = (table: Entry["table"]): DraftCase["demand"] => rowsIn(own, table);
  const demand = rowsOf("demand");
  const ingredients = new Set(
    [...rowsOf("offers"), ...rowsOf("recipes"), ...base.offers].map(({ ingredient }) => ingredient),
  );
  const purchases =
    rowsOf("purchases").length > 0 || isQuote ? [] : (asides.get("purchases") ?? []);
  // A total cannot take the place of a demand by plant or by period.
  const hasPlants = asides.get("demand")?.[0]?.cells.plant !== undefined;
  const isAlike = base.demand.every(
    ({ plant, period }) => !period && (plant !== undefined) === hasPlants,
  );
  const mayUpdate = !isQuote && demand.length === 0 && isAlike;
  return own.concat(
    settleDemand(
      asides.get("demand") ?? [],
      demand.length > 0 ? demand : base.demand,
      mayUpdate,
      findings,
    ),
    onceEach(purchases, ({ cells }) => rowKey("ordered", cells), findings),
    isQuote ? [] : settleItems(asides.get("items") ?? [], ingredients, findings),
    asides.get("suppliers") ?? [],
    asides.get("discounts") ?? [],
  );
}

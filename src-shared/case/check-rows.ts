import { groupBy, keyOf, sum, tidy } from "../collections.ts";
import type { CheckedRow } from "./check-cells.ts";
import { ruleFaults } from "./check-rule.ts";
import { checkDiscounts, checkPriceBreaks, type ListPrice } from "./check-tiers.ts";
import { unknownNameMessage, type CaseNames } from "./names.ts";
import { reporterFor, suggester, type Problem, type Reporter } from "./problems.ts";
import { EACH, type NameKind, type OfferRow, type TableName, type Tables } from "./types.ts";

export type CheckedTables = { [Name in TableName]: CheckedRow<Tables[Name][number]>[] };

const REFERENCES: [TableName, NameKind[]][] = [
  ["offers", ["plant"]],
  ["discounts", ["supplier", "plant"]],
  ["priceBreaks", ["supplier", "ingredient", "plant"]],
  ["suppliers", ["supplier"]],
  ["ordered", ["plant", "supplier", "ingredient"]],
  ["rules", ["supplier", "plant", "ingredient", "product", "recipe"]],
];

/** Holds rows against each other, within and across tables. */
export function checkRows(checked: CheckedTables, names: CaseNames, problems: Problem[]): void {
  const report = (table: TableName): Reporter => reporterFor(table, problems);
  for (const [table, kinds] of REFERENCES)
    checkReferences(checked[table], kinds, names, report(table));
  const sound = <Row>(rows: CheckedRow<Row>[]): CheckedRow<Row>[] =>
    rows.filter((row) => row.sound);

  forRepeats(sound(checked.demand), ["plant", "product", "period"], (row, first) =>
    report("demand").warn(row, "product", `Repeats row ${first + 1}: the two are added up.`),
  );
  forRepeats(sound(checked.recipes), ["product", "recipe", "ingredient"], (row, first) =>
    report("recipes").warn(row, "ingredient", `Repeats row ${first + 1}: the two are added up.`),
  );
  forRepeats(sound(checked.offers), ["supplier", "ingredient", "plant", "period"], (row, first) =>
    report("offers").error(row, "ingredient", `Row ${first + 1} holds the same offer.`),
  );
  forRepeats(sound(checked.suppliers), ["supplier"], (row, first) =>
    report("suppliers").error(row, "supplier", `Row ${first + 1} holds the same supplier.`),
  );
  for (const { cells, index } of sound(checked.offers))
    if (cells.price === undefined && cells.spotPrice === undefined)
      report("offers").error(index, "price", "An offer needs a price or a spot price.");

  const offers = new Map(
    checked.offers.map(({ cells }) => [
      keyOf(cells.supplier, cells.ingredient, cells.plant),
      cells,
    ]),
  );
  const listPrices = ({ supplier, ingredient, plant }: OfferRow): ListPrice[] =>
    (plant === undefined ? [...names.plant] : [plant]).flatMap((at) => {
      const own = offers.get(keyOf(supplier, ingredient, at));
      const { price } = own ?? offers.get(keyOf(supplier, ingredient, undefined)) ?? {};
      return price === undefined ? [] : [{ plant: at, price }];
    });
  // A row with an unknown name has its error already.
  const isKnown = ({ cells }: CheckedRow<OfferRow>): boolean =>
    names.supplier.has(cells.supplier) &&
    names.ingredient.has(cells.ingredient) &&
    (cells.plant === undefined || names.plant.has(cells.plant));
  checkDiscounts(sound(checked.discounts), report("discounts"));
  checkPriceBreaks(sound(checked.priceBreaks).filter(isKnown), listPrices, report("priceBreaks"));

  for (const { cells, index } of sound(checked.ordered).filter(isKnown))
    if (cells.plant === undefined && names.plant.size > 1)
      report("ordered").error(index, "plant", "Is missing, and the case has several plants.");
    else if (listPrices(cells).length === 0)
      report("ordered").error(
        index,
        "ingredient",
        `${cells.supplier} has no contract price for ${cells.ingredient}.`,
      );

  checkRules(checked, names, report("rules"));
  warnAboutRecipes(checked, report("demand"), report("recipes"));
}

function checkReferences(
  rows: CheckedRow<Partial<Record<NameKind, string>>>[],
  kinds: NameKind[],
  names: CaseNames,
  report: Reporter,
): void {
  for (const kind of kinds) {
    const suggest = suggester(names[kind]);
    for (const { cells, index } of rows) {
      const name = cells[kind];
      if (name !== undefined && name !== EACH && !names[kind].has(name))
        report.error(index, kind, unknownNameMessage(kind, name) + suggest(name));
    }
  }
}

function forRepeats<Row extends Partial<Record<NameKind, string>>>(
  rows: CheckedRow<Row>[],
  key: NameKind[],
  onRepeat: (row: number, first: number) => void,
): void {
  const firsts = new Map<string, number>();
  for (const { cells, index } of rows) {
    const id = keyOf(...key.map((kind) => cells[kind]));
    const first = firsts.get(id);
    if (first === undefined) firsts.set(id, index);
    else onRepeat(index, first);
  }
}

function checkRules(checked: CheckedTables, names: CaseNames, report: Reporter): void {
  if (checked.rules.length === 0) return;
  const recipes = new Set(checked.recipes.map(({ cells }) => keyOf(cells.product, cells.recipe)));
  for (const { cells: rule, index, sound } of checked.rules) {
    if (!sound) continue;
    for (const { column, message } of ruleFaults(rule)) report.error(index, column, message);
    const { product = EACH, recipe = EACH } = rule;
    if (
      names.product.has(product) &&
      names.recipe.has(recipe) &&
      !recipes.has(keyOf(product, recipe))
    )
      report.error(index, "recipe", `${product} has no recipe "${recipe}".`);
  }
}

function warnAboutRecipes(checked: CheckedTables, demand: Reporter, recipes: Reporter): void {
  const offered = new Set(checked.offers.flatMap(({ cells }) => cells.ingredient ?? []));
  const rows = checked.recipes.filter((row) => row.sound);
  const made = new Set(rows.map(({ cells }) => cells.product));
  const suggestIngredient = suggester(offered);
  const suggestProduct = suggester([...made, ...offered]);
  for (const { cells, index, sound } of checked.demand)
    if (sound && !made.has(cells.product) && !offered.has(cells.product)) {
      const message = `"${cells.product}" has no recipe, and nobody offers it.`;
      demand.warn(index, "product", message + suggestProduct(cells.product));
    }
  for (const { cells, index } of rows)
    if (cells.amount > 0 && !offered.has(cells.ingredient)) {
      const message = `Nobody offers "${cells.ingredient}", so this recipe cannot be used.`;
      recipes.warn(index, "ingredient", message + suggestIngredient(cells.ingredient));
    }
  for (const parts of groupBy(rows, ({ cells }) => keyOf(cells.product, cells.recipe)).values()) {
    const total = tidy(sum(parts, ({ cells }) => cells.amount));
    if (parts[0] && Math.abs(total - 1) > 0.005)
      recipes.warn(parts[0].index, "amount", `This recipe's amounts add up to ${total}, not 1.`);
  }
}

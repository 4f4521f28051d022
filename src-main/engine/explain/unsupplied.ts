import { indexOf, type CaseIndex } from "#shared/case/case-index.ts";
import type { Case, DemandRow } from "#shared/case/types.ts";
import { distinct, groupBy, keyOf, required, sum } from "#shared/collections.ts";
import { formatterFor, listOf } from "#shared/format.ts";

/** Whether there is no way at all to meet a demand row. */
export function isUnsupplied(index: CaseIndex, row: DemandRow): boolean {
  const { plant = "", product, period, quantity } = row;
  if (quantity === 0) return false;
  if (index.isMade(product)) return !index.canObtain(plant, product, period);
  const stock = index.stockOf(plant, product, "product");
  if (stock?.opening) return false;
  const inTime = stock
    ? index.openPeriods.slice(0, index.openPeriods.indexOf(period) + 1)
    : [period];
  return inTime.every((when) => index.waysToMake({ ...row, period: when }).length === 0);
}

/** Why such rows have no recipe that can be bought for: one sentence a plant, product and cause. */
export function describeAllUnsupplied(data: Case, rows: DemandRow[]): string[] {
  const index = indexOf(data);
  const alike = groupBy(rows, (row) => keyOf(row.plant, row.product, causeOf(index, row)));
  return [...alike.values()].map((own) => {
    const row = required(own[0]);
    const quantity = formatterFor(data).quantity(sum(own, (each) => each.quantity));
    const place =
      row.plant !== undefined && index.onlyPlant === undefined ? ` at ${row.plant}` : "";
    const periods = distinct(own.map(({ period }) => period));
    const when = periods.length > 0 ? ` in ${listOf(periods)}` : "";
    return `All ${quantity} of ${row.product}${place}${when} cannot be supplied: ${causeOf(index, row)}${place && " there"}${when && " then"}.`;
  });
}

function causeOf(index: CaseIndex, { plant, product, period }: DemandRow): string {
  const plants = plant === undefined ? index.plants : [plant];
  const lacking = new Set<string>();
  const lookInto = (item: string): void => {
    for (const { parts } of index.recipesOf(item))
      for (const part of parts.keys()) {
        if (lacking.has(part) || plants.every((at) => index.canObtain(at, part, period))) continue;
        lacking.add(part);
        if (index.isMade(part)) lookInto(part);
      }
  };
  lookInto(product);
  const missing = [...lacking];
  const dropped = distinct(
    plants
      .flatMap((at) =>
        [product, ...missing].flatMap((part) =>
          lacking.has(part) || index.isMade(part) ? index.sourcesOf(at, part, period) : [],
        ),
      )
      .filter(({ closed }) => closed)
      .map((source) => source.supplier),
  );
  return `${dropped.length > 0 ? `without ${listOf(dropped)}, ` : ""}nobody offers ${listOf(missing)}`;
}

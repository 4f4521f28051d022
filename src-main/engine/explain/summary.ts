import { indexOf } from "#shared/case/case-index.ts";
import type { Case, DemandRow, OfferRow } from "#shared/case/types.ts";
import { distinct } from "#shared/collections.ts";
import { formatterFor, listOf } from "#shared/format.ts";
import type { Loosening } from "./feasibility.ts";
import type { Requirement } from "./requirements.ts";

/** Why a demand row has no recipe that can be bought for. */
export function describeUnsupplied(data: Case, row: DemandRow): string {
  const index = indexOf(data);
  const plants = row.plant === undefined ? index.plants : [row.plant];
  const missing = distinct(
    index.recipesOf(row.product).flatMap(({ parts }) => [...parts.keys()]),
  ).filter((part) => plants.some((plant) => index.openSources(plant, part).length === 0));
  const dropped = distinct(
    plants.flatMap((plant) => missing.flatMap((part) => index.sourcesOf(plant, part))),
  ).map((source) => source.supplier);
  const place = row.plant !== undefined && index.onlyPlant === undefined ? ` at ${row.plant}` : "";
  const cause = `${dropped.length > 0 ? `without ${listOf(distinct(dropped))}, ` : ""}nobody offers ${listOf(missing)}${place && " there"}`;
  return `All ${formatterFor(data).quantity(row.quantity)} of ${row.product}${place} cannot be supplied: ${cause}.`;
}

/** A conflict's headline. A shortage is sized by the least extra capacity among the remedies. */
export function summarise(data: Case, conflict: Requirement[], remedies: Loosening[]): string {
  const capacities = conflict.filter(({ kind }) => kind === "capacity");
  if (
    capacities.length > 0 &&
    conflict.every(({ kind }) => kind === "capacity" || kind === "demand")
  ) {
    const ingredients = distinct(capacities.map(({ row }) => (row as OfferRow).ingredient));
    const extras = remedies.flatMap((remedy) =>
      capacities.flatMap((each) => (remedy.has(each) ? (remedy.get(each) ?? 0) - each.value : [])),
    );
    const amount =
      extras.length > 0 ? ` by ${formatterFor(data).quantity(Math.min(...extras))}` : "";
    return `The supply of ${listOf(ingredients)} falls short${amount}.`;
  }
  const excluded = data.suppliers.flatMap(({ supplier, excluded }) => (excluded ? supplier : []));
  const facts = [
    ...(data.ordered.length > 0 ? [" with what is already ordered"] : []),
    ...(excluded.length > 0 ? [` without ${listOf(excluded)}`] : []),
  ].join(" and");
  return conflict.length === 1
    ? `No plan for this demand can meet this requirement${facts}.`
    : `No plan can meet these ${conflict.length} requirements together${facts}.`;
}

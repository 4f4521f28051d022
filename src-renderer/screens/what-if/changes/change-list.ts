import type { Change } from "#shared/changes/change.ts";
import { keyOf } from "#shared/collections.ts";

const DISCOUNT_KINDS = ["matchSupplier", "setSchedule", "shiftRates", "scaleThresholds"];

/** Two changes with one target set the same thing outright, so only the later one matters. */
function targetOf(change: Change): string | undefined {
  switch (change.kind) {
    case "setSchedule":
      return keyOf(change.kind, change.supplier, change.plant);
    case "setPriceBreaks":
    case "excludeSupplier":
      return keyOf(change.kind, change.supplier);
    case "setSupplierTerms":
      return keyOf(change.kind, change.supplier, ...Object.keys(change).sort());
    case "setOptions":
      return keyOf(change.kind, ...Object.keys(change).sort());
    case "setDemand":
      return keyOf(change.kind, change.product, change.plant, change.period);
    case "setDeal":
      return keyOf(change.kind, change.supplier, change.deal);
    case "setExchangeRate":
      return keyOf(change.kind, change.currency);
    case "setOffers":
      return keyOf(
        change.kind,
        change.supplier,
        ...change.offers.flatMap(({ ingredient, plant, period }) => [ingredient, plant, period]),
      );
    default:
      return undefined;
  }
}

function overrides(later: Change, earlier: Change): boolean {
  if (later.kind === "matchSupplier" && later.like !== later.supplier)
    return (
      DISCOUNT_KINDS.includes(earlier.kind) &&
      "supplier" in earlier &&
      earlier.supplier === later.supplier
    );
  return targetOf(later) !== undefined && targetOf(later) === targetOf(earlier);
}

/** Whether `reader` builds on what `earlier` did, so that `earlier` must stay. */
function buildsOn(reader: Change, earlier: Change): boolean {
  // A match converts spend thresholds at the rate of its own moment.
  if (earlier.kind === "setExchangeRate") return reader.kind === "matchSupplier";
  if (!("supplier" in earlier) || !("supplier" in reader)) return false;
  if (earlier.kind === "setOffers") return reader.supplier === earlier.supplier;
  return (
    DISCOUNT_KINDS.includes(earlier.kind) &&
    reader.kind === "matchSupplier" &&
    reader.supplier !== earlier.supplier &&
    (reader.bestOfAll === true || (reader.like ?? earlier.supplier) === earlier.supplier)
  );
}

/** Adds a change at the end, and drops the earlier ones that it makes pointless. */
export function withChange(changes: readonly Change[], change: Change): Change[] {
  const isNeeded = (earlier: Change, position: number): boolean =>
    !overrides(change, earlier) ||
    changes.slice(position + 1).some((reader) => buildsOn(reader, earlier));
  return [...changes.filter(isNeeded), change];
}

import { during } from "./balance.ts";
import { checkPriceBreaks, type ListPrice } from "./check-tiers.ts";
import { forRepeats, NEEDS_PLANT, type Check, type Checking } from "./checking.ts";
import { holdingAt, placeKey, type Place } from "./sources.ts";

export const checkOffers: Check = ({ sound, report }) => {
  const offers = report("offers");
  forRepeats(sound.offers, ["supplier", "ingredient", "plant", "period"], (row, first) =>
    offers.error(row, "ingredient", `Row ${first + 1} holds the same offer.`),
  );
  for (const { cells, index } of sound.offers)
    if (cells.price === undefined && cells.spotPrice === undefined)
      offers.error(index, "price", "An offer needs a price or a spot price.");
};

export const checkLots: Check = ({ sound, report }) => {
  for (const { cells, index } of sound.offers)
    for (const column of ["minOrder", "multiple"] as const)
      if (cells[column] && cells.price === undefined && cells.spotPrice !== undefined)
        report("offers").warn(index, column, "Is ignored: spot purchases have no lots.");
};

/** The contract price at a row's plant and period, or at each of them where it names none. */
function listPricesIn({ all, names }: Checking): (place: Place) => ListPrice[] {
  const offers = new Map(all.offers.map(({ cells }) => [placeKey(cells), cells]));
  const periods = names.period.size > 0 ? [...names.period] : [undefined];
  return (place) =>
    (place.plant === undefined ? [...names.plant] : [place.plant]).flatMap((plant) =>
      (place.period === undefined ? periods : [place.period]).flatMap((period) => {
        const price = holdingAt(offers, { ...place, plant, period })?.price;
        return price === undefined ? [] : [{ plant, period, price }];
      }),
    );
}

export const checkBreaks: Check = (checking) => {
  const { sound, report } = checking;
  if (sound.priceBreaks.length > 0)
    checkPriceBreaks(sound.priceBreaks, listPricesIn(checking), report("priceBreaks"));
};

export const checkOrders: Check = (checking) => {
  const { sound, names, report } = checking;
  if (sound.ordered.length === 0) return;
  const listPrices = listPricesIn(checking);
  for (const { cells, index } of sound.ordered)
    if (cells.plant === undefined && names.plant.size > 1)
      report("ordered").error(index, "plant", NEEDS_PLANT);
    else if (listPrices(cells).length === 0)
      report("ordered").error(
        index,
        "ingredient",
        `${cells.supplier} has no contract price for ${cells.ingredient}${during(cells.period)}.`,
      );
};

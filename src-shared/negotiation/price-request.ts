import { exchangeRateOf } from "../case/currency.ts";
import type { Case } from "../case/types.ts";
import { distinct } from "../collections.ts";
import { supplierIn } from "../pricing/business.ts";
import type { PricedPlan } from "../pricing/types.ts";
import type { ItemPrice } from "./items.ts";
import { roundedDown, roundStep } from "./round-figures.ts";
import type { TargetPrice } from "./types.ts";

export const DEFAULT_CUSHION = 0.02;
/** A price this close to a rival's tells what the rival charges. */
const TELLING = 0.005;

/** All that a bidder is sent: its own prices, and those asked of it. It cannot hold a break-even. */
export interface PriceRequest {
  supplier: string;
  items: (ItemPrice & { asked: number; description?: string })[];
}

/**
 * A break-even is often a rival's price less a cent. So each asked price lies `cushion` below it,
 * on a coarse grid. The items are in the order of their names, because their rank tells of the spend.
 */
export function priceRequest(
  supplier: string,
  targets: TargetPrice[],
  cushion: number,
  descriptionOf: (item: string) => string | undefined,
): PriceRequest {
  const items = targets.flatMap(({ item, price, won }) => {
    if (!won) return [];
    const { target } = won;
    const asked =
      cushion > 0 ? roundedDown(target * (1 - cushion), roundStep((target * cushion) / 2)) : target;
    return { item, description: descriptionOf(item), price, asked };
  });
  return {
    supplier,
    items: items.sort((a, b) => a.item.localeCompare(b.item, "en", { numeric: true })),
  };
}

export function priceRequestTitle({ supplier }: Pick<PriceRequest, "supplier">): string {
  return `Target prices for ${supplier}`;
}

/** The rivals that win an item in the plan, at about this price of the supplier's: listed, net or delivered. */
export function rivalsAtPrice(
  { data, plan }: { data: Case; plan: PricedPlan },
  supplier: string,
  { item, price }: ItemPrice,
): string[] {
  const { volume = 0, net = 0 } = supplierIn(plan, supplier) ?? {};
  const listed = price * exchangeRateOf(data, supplier);
  const own = [listed, volume > 0 ? (listed * net) / volume : listed];
  const telling = plan.purchases.filter((each) => {
    if (each.ingredient !== item || each.supplier === supplier) return false;
    const totals = [each.volume, each.volume - each.discount - each.rebates, each.paid];
    return totals.some((total) =>
      own.some((asked) => Math.abs(asked * each.quantity - total) <= TELLING * total),
    );
  });
  return distinct(telling.map((each) => each.supplier));
}

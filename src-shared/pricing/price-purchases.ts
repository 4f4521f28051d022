import { indexOf, type CaseIndex } from "../case/case-index.ts";
import { lowered } from "../case/lower.ts";
import { incrementalRebate, tierReached, type Schedule } from "../case/schedules.ts";
import { groupBy, keyOf, required, sum } from "../collections.ts";
import { linesOf, type Line } from "./lines.ts";
import { priceDeal } from "./price-deals.ts";
import type { Business, PlantBusiness, PricedPurchase, Purchase } from "./types.ts";
import type { Standing, SupplierBusiness } from "./types.ts";

export { contractVolume } from "../case/sources.ts";

export interface PricedPurchases {
  purchases: PricedPurchase[];
  suppliers: SupplierBusiness[];
  /** Purchases that the case has no price for. They are left out of the other two. */
  unpriced: Purchase[];
}

/** Prices purchases on a case's terms, whether or not they make a valid plan. */
export function pricePurchases(quoted: CaseIndex, given: readonly Purchase[]): PricedPurchases {
  const index = indexOf(lowered(quoted.case));
  const { lines, unpriced } = linesOf(index, given);
  const bySupplier = groupBy(lines, (line) => line.purchase.supplier);
  const suppliers = index.suppliers.map((name) =>
    priceSupplier(index, name, bySupplier.get(name) ?? [], lines),
  );
  setShares(suppliers);
  index.plants.forEach((_, at) => setShares(suppliers.map(({ plants }) => required(plants[at]))));
  return { purchases: lines.map((line) => line.purchase), suppliers, unpriced };
}

function businessOf(lines: Line[]): Business {
  const total: Business = {
    quantity: 0,
    volume: 0,
    share: 0,
    contractQuantity: 0,
    contractVolume: 0,
    discountedVolume: 0,
    discount: 0,
    rebates: 0,
    net: 0,
    freight: 0,
    paid: 0,
    cost: 0,
  };
  for (const { purchase, discountedVolume } of lines) {
    total.quantity += purchase.quantity;
    total.volume += purchase.volume;
    total.discount += purchase.discount;
    total.rebates += purchase.rebates;
    total.freight += purchase.freight;
    total.paid += purchase.paid;
    total.cost += purchase.cost;
    if (purchase.spot) continue;
    total.contractQuantity += purchase.quantity;
    total.contractVolume += purchase.volume;
    total.discountedVolume += discountedVolume;
  }
  total.net = total.volume - total.discount - total.rebates;
  return total;
}

function standingOn({ plant, basis, kind, tiers }: Schedule, business: Business): Standing {
  const amount = basis === "spend" ? business.contractVolume : business.contractQuantity;
  const tier = tierReached(tiers, amount);
  let rate = tiers[tier]?.rate ?? 0;
  if (kind === "incremental" && business.discountedVolume > 0) {
    const paid = amount - business.discountedVolume;
    const rebate = incrementalRebate(tiers, amount) - incrementalRebate(tiers, paid);
    rate = rebate / business.discountedVolume;
  }
  return { ...(plant !== undefined && { plant }), basis, kind, amount, tier, rate };
}

function priceSupplier(
  index: CaseIndex,
  supplier: string,
  lines: Line[],
  all: Line[],
): SupplierBusiness {
  const standings: Standing[] = [];
  const rateOf = (own: Line[], plant?: string): number => {
    const schedule = index.schedule(supplier, plant);
    if (!schedule) return 0;
    const standing = standingOn(schedule, businessOf(own));
    standings.push(standing);
    return standing.rate;
  };
  const companyRate = rateOf(lines);
  const deals = index.dealsOf(supplier).map((deal) => priceDeal(index, deal, lines, all));
  const [settlement, weight] = [index.settlementOf(supplier), index.invoiceWeight(supplier)];
  const byPlant = groupBy(lines, (line) => line.purchase.plant);
  const plants = index.plants.map((plant): PlantBusiness => {
    const own = byPlant.get(plant) ?? [];
    const rate = Math.max(companyRate, rateOf(own, plant));
    for (const { purchase, discountedVolume } of own) {
      purchase.discount = rate * discountedVolume;
      const net = purchase.volume - purchase.discount - purchase.rebates;
      purchase.paid = net * (1 - settlement.cashDiscount) + purchase.freight;
      purchase.cost = net * weight + purchase.freight;
    }
    return { plant, ...businessOf(own), rate };
  });

  const company = businessOf(lines);
  const { net } = company;
  const terms = index.termsOf(supplier);
  const fixedCost = company.quantity > 0 ? (terms.fixedCost ?? 0) : 0;
  const orderCost = terms.orderCost ? terms.orderCost * countOrders(lines) : 0;
  const cashDiscount = net * settlement.cashDiscount;
  return {
    supplier,
    ...company,
    paid: company.paid + fixedCost + orderCost,
    cost: company.cost + fixedCost + orderCost,
    fixedCost,
    orderCost,
    cashDiscount,
    timeValue: net * (1 - settlement.cashDiscount - settlement.value),
    adjustment: net * (terms.adjustment ?? 0),
    revenue: net - cashDiscount + fixedCost + orderCost,
    plants,
    standings,
    deals,
  };
}

function countOrders(lines: Line[]): number {
  return new Set(lines.map(({ purchase }) => keyOf(purchase.plant, purchase.period))).size;
}

function setShares(rivals: Business[]): void {
  const total = sum(rivals, (business) => business.volume);
  for (const business of rivals) business.share = total > 0 ? business.volume / total : 0;
}

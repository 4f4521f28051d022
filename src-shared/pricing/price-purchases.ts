import type { CaseIndex, Source } from "../case/case-index.ts";
import { incrementalRebate, tierReached, type Schedule } from "../case/schedules.ts";
import { getOrAdd, groupBy, required, sum } from "../collections.ts";
import type { Business, PlantBusiness, PricedPurchase, Purchase } from "./types.ts";
import type { Standing, SupplierBusiness } from "./types.ts";

export interface PricedPurchases {
  purchases: PricedPurchase[];
  suppliers: SupplierBusiness[];
  /** Purchases that the case has no price for. They are left out of the other two. */
  unpriced: Purchase[];
}

/** The contract volume of a quantity, after price breaks. Units with a price paid come first. */
export function contractVolume(source: Source, quantity: number): number {
  const { offer, breaks, paidQuantity, paidVolume } = source;
  const paid = Math.min(quantity, paidQuantity);
  let volume = paid > 0 ? (paidVolume * paid) / paidQuantity : 0;
  let price = offer.price ?? 0;
  if (breaks[0]?.kind !== "incremental")
    return volume + (quantity - paid) * (breaks[tierReached(breaks, quantity)]?.price ?? price);
  let counted = paid;
  for (const next of breaks) {
    const end = Math.max(counted, Math.min(quantity, next.from));
    volume += (end - counted) * price;
    [counted, price] = [end, next.price];
  }
  return volume + (quantity - counted) * price;
}

interface Line {
  purchase: PricedPurchase;
  discountedVolume: number;
  freight: number;
}

/** Prices purchases on a case's terms, whether or not they make a valid plan. */
export function pricePurchases(index: CaseIndex, given: readonly Purchase[]): PricedPurchases {
  const unpriced: Purchase[] = [];
  const bought = new Map<Source, { contract: number; spot: number }>();
  const plants = new Set(index.plants);
  for (const purchase of given) {
    const { plant, supplier, ingredient, quantity, spot } = purchase;
    if (quantity === 0) continue;
    const source = plants.has(plant) ? index.source(plant, supplier, ingredient) : undefined;
    const price = spot ? source?.offer.spotPrice : source?.offer.price;
    if (!source || price === undefined || !(quantity > 0 && quantity < Infinity))
      unpriced.push(purchase);
    else
      getOrAdd(bought, source, () => ({ contract: 0, spot: 0 }))[spot ? "spot" : "contract"] +=
        quantity;
  }
  const lines = [...bought].flatMap(([source, { contract, spot }]) => [
    ...(contract > 0 ? [lineOf(source, contract, false)] : []),
    ...(spot > 0 ? [lineOf(source, spot, true)] : []),
  ]);

  const bySupplier = groupBy(lines, (line) => line.purchase.supplier);
  const suppliers = index.suppliers.map((name) =>
    priceSupplier(index, name, bySupplier.get(name) ?? []),
  );
  setShares(suppliers);
  index.plants.forEach((_, at) => setShares(suppliers.map(({ plants }) => required(plants[at]))));
  return { purchases: lines.map((line) => line.purchase), suppliers, unpriced };
}

function lineOf(source: Source, quantity: number, spot: boolean): Line {
  const { plant, supplier, ingredient, offer } = source;
  const volume = spot ? quantity * (offer.spotPrice ?? 0) : contractVolume(source, quantity);
  const freight = quantity * (offer.freight ?? 0);
  const ordered = spot ? 0 : Math.min(quantity, source.ordered);
  return {
    purchase: {
      plant,
      supplier,
      ingredient,
      quantity,
      spot,
      ordered,
      volume,
      cost: volume + freight,
    },
    discountedVolume: spot ? 0 : Math.max(0, volume - source.paidVolume),
    freight,
  };
}

function businessOf(lines: Line[]): Business {
  const contract = lines.filter((line) => !line.purchase.spot);
  return {
    quantity: sum(lines, (line) => line.purchase.quantity),
    volume: sum(lines, (line) => line.purchase.volume),
    share: 0,
    contractQuantity: sum(contract, (line) => line.purchase.quantity),
    contractVolume: sum(contract, (line) => line.purchase.volume),
    discountedVolume: sum(contract, (line) => line.discountedVolume),
    discount: 0,
    freight: sum(lines, (line) => line.freight),
    cost: 0,
  };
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

function priceSupplier(index: CaseIndex, supplier: string, lines: Line[]): SupplierBusiness {
  const company = businessOf(lines);
  const standings: Standing[] = [];
  const rateOf = (business: Business, plant?: string): number => {
    const schedule = index.schedule(supplier, plant);
    if (!schedule) return 0;
    const standing = standingOn(schedule, business);
    standings.push(standing);
    return standing.rate;
  };
  const companyRate = rateOf(company);
  const byPlant = groupBy(lines, (line) => line.purchase.plant);
  const plants = index.plants.map((plant): PlantBusiness => {
    const own = byPlant.get(plant) ?? [];
    const business = businessOf(own);
    const rate = Math.max(companyRate, rateOf(business, plant));
    for (const line of own) line.purchase.cost -= rate * line.discountedVolume;
    const discount = rate * business.discountedVolume;
    return {
      plant,
      ...business,
      rate,
      discount,
      cost: business.volume - discount + business.freight,
    };
  });
  const discount = sum(plants, (plant) => plant.discount);
  const fixedCost = company.quantity > 0 ? (index.termsOf(supplier).fixedCost ?? 0) : 0;
  const revenue = company.volume - discount + fixedCost;
  const cost = revenue + company.freight;
  return { supplier, ...company, discount, cost, fixedCost, revenue, plants, standings };
}

function setShares(rivals: Business[]): void {
  const total = sum(rivals, (business) => business.volume);
  for (const business of rivals) business.share = total > 0 ? business.volume / total : 0;
}

import { z } from "zod";
import type { Case, CurrencyRow } from "../case/types.ts";
import { changeSchema } from "../changes/change.ts";
import { amount, name } from "../changes/kind.ts";
import { tidy } from "../collections.ts";

/** Nine times in ten, the true figure is within this fraction of the forecast. */
const spread = z.number().min(0).max(1);

export const doubtsSchema = z.strictObject({
  /** Of all demand together. */
  demand: spread,
  /** Of single products, on top of that. */
  products: z.array(z.strictObject({ product: name, spread })),
  currencies: z.array(z.strictObject({ currency: name, spread })),
});
export type Doubts = z.output<typeof doubtsSchema>;

export const MOST_WORLDS = 20;
export const worldSchema = z.strictObject({ name, changes: z.array(changeSchema) });
export type World = z.output<typeof worldSchema>;

/** What the buyer has said about how far to trust a case. What is left out has a default. */
export const outlookSchema = z.strictObject({
  /** In money: plans that cost no more than this above the best are as good as it. */
  almost: amount.optional(),
  doubts: doubtsSchema.optional(),
  worlds: z.array(worldSchema).optional(),
});
export type Outlook = z.output<typeof outlookSchema>;

const USUAL_SPREAD = 0.05;

/** The currencies that some supplier quotes in, with their rates. */
export function foreignCurrencies({ currencies, suppliers, currency: own }: Case): CurrencyRow[] {
  return currencies.filter(
    ({ currency }) => currency !== own && suppliers.some((row) => row.currency === currency),
  );
}

/** What the buyer has said, with the usual spread for demand and each currency where nothing is said. */
export function doubtsFor(data: Case, said?: Doubts): Doubts {
  const currencies = foreignCurrencies(data).map(({ currency }) => ({
    currency,
    spread: said?.currencies.find((one) => one.currency === currency)?.spread ?? USUAL_SPREAD,
  }));
  return { demand: said?.demand ?? USUAL_SPREAD, products: said?.products ?? [], currencies };
}

export function usualWorlds(data: Case): World[] {
  return [
    { name: "Demand −15%", changes: [{ kind: "scaleDemand", factor: 0.85 }] },
    { name: "Demand −2%", changes: [{ kind: "scaleDemand", factor: 0.98 }] },
    { name: "Demand +10%", changes: [{ kind: "scaleDemand", factor: 1.1 }] },
    ...foreignCurrencies(data).map(({ currency, rate }): World => ({
      name: `${currency} +5%`,
      changes: [{ kind: "setExchangeRate", currency, rate: tidy(rate * 1.05) }],
    })),
  ];
}

const SIGNS: Record<string, string> = {
  "€": "EUR",
  "£": "GBP",
  $: "USD",
  us$: "USD",
  c$: "CAD",
  ca$: "CAD",
  a$: "AUD",
  au$: "AUD",
  nz$: "NZD",
  s$: "SGD",
  hk$: "HKD",
  r$: "BRL",
  "¥": "JPY",
  "₹": "INR",
  rs: "INR",
  "₩": "KRW",
  "₺": "TRY",
  "₽": "RUB",
  "₪": "ILS",
  "฿": "THB",
  zł: "PLN",
  kč: "CZK",
  rp: "IDR",
  rmb: "CNY",
  kr: "kr",
  fr: "CHF",
  sfr: "CHF",
  euro: "EUR",
  euros: "EUR",
  dollar: "USD",
  dollars: "USD",
  sterling: "GBP",
};
const CODES = new Set(
  `EUR USD GBP CHF JPY CNY INR CAD AUD NZD SGD HKD SEK NOK DKK PLN CZK HUF RON BGN TRY RUB UAH BRL
  MXN ARS CLP COP ZAR AED SAR ILS EGP NGN KES KRW TWD THB MYR IDR VND PHP PKR`.split(/\s+/),
);
/** Signs that several currencies share. */
const SHARED: Record<string, string[]> = {
  $: ["CAD", "AUD", "NZD", "SGD", "HKD", "MXN", "ARS", "CLP", "COP", "TWD"],
  "¥": ["CNY"],
  kr: ["SEK", "NOK", "DKK"],
};

/** The code of a currency's sign, name or code. A shared sign is taken for `likely` where it fits. */
export function currencyOf(text: string, likely = ""): string | undefined {
  const word = text.trim().toLowerCase().replace(/\.$/, "");
  if (Object.hasOwn(SIGNS, word)) return SHARED[word]?.includes(likely) ? likely : SIGNS[word];
  return CODES.has(word.toUpperCase()) ? word.toUpperCase() : undefined;
}

const ALL_CODES = new Set(Intl.supportedValuesOf("currency"));

/** Codes such as ALL, CUP and TOP are words too, so only a whole column of codes shows what they are. */
export function mayBeCurrency(text: string): boolean {
  return currencyOf(text) !== undefined || ALL_CODES.has(text);
}

const UNIT_WORDS = {
  t: "t mt ton tons tonne tonnes tonnen tonelada toneladas tonnellata tonnellate",
  kg: "kg kgs kilo kilos kilogram kilograms kilogramm",
  g: "g gram grams gramm",
  lb: "lb lbs",
  oz: "oz ounce ounces",
  cwt: "cwt",
  l: "l ltr litre litres liter liters litro litros litri",
  ml: "ml",
  hl: "hl",
  "m³": "m3 m³ cbm",
  "m²": "m2 m² sqm",
  gal: "gal gallon gallons",
  pcs: "pc pcs piece pieces ea each stk stück stuks pièce pièces pz pezzi uds pce",
};
const UNITS = new Map(
  Object.entries(UNIT_WORDS).flatMap(([unit, words]) =>
    words.split(" ").map((word) => [word, unit] as const),
  ),
);

export function unitOf(text: string): string | undefined {
  return UNITS.get(text.trim().toLowerCase().replace(/\.$/, ""));
}

const SIZES = [
  new Map(Object.entries({ t: 1000, kg: 1, g: 0.001, lb: 0.45359237 })),
  new Map(Object.entries({ "m³": 1000, hl: 100, l: 1, ml: 0.001 })),
];

/** How many of `to` one `from` is, where that is a matter of definition. */
export function unitRatio(from: string, to: string): number | undefined {
  for (const sizes of SIZES) {
    const [one, other] = [sizes.get(from), sizes.get(to)];
    if (one && other) return one / other;
  }
  return undefined;
}

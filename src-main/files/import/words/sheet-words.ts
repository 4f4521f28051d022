import type { SheetKind } from "#shared/import/meanings.ts";
import { PLANT, PRICE, RATE, SUPPLIER } from "./column-words.ts";
import { containing, exactly } from "./patterns.ts";

/** What a file, a sheet or a title is called. The first that fits wins. */
export const SHEET_WORDS: [SheetKind, RegExp][] = [
  ["ignore", containing(`read_?me instruction help cover note legend changelog`)],
  [
    "settings",
    containing(`setting option parameter einstellungen parametre ajuste instellingen impostazioni`),
  ],
  [
    "priceBreaks",
    containing(
      `(?:price|quantity|qty|volume)_?break break price_tier staffelpreise preisstaffeln? staffelprijzen`,
    ),
  ],
  [
    "currencies",
    containing(
      `fx currencies exchange_rate wechselkurse? taux_de_change tipos?_de_cambio wisselkoers(?:en)?`,
    ),
  ],
  ["discounts", containing(`${RATE} deal`)],
  [
    "ordered",
    containing(
      `ordered (?:open|purchase|placed)_order committed commitment ytd bought year_to_date po bestellt bestellungen commande pedido besteld ordini`,
    ),
  ],
  [
    "recipes",
    containing(
      `recipe bom bill_of_material formula formulation blend rezept\\w* stuckliste\\w* recette nomenclature receta recept\\w* ricett[ae] distinta`,
    ),
  ],
  [
    "offers",
    containing(`${PRICE} offer quote quotation bid tender rfq pricelist catalog catalogue rate_card preisliste angebote? offre devis
    oferta cotizacion offert[ae] prijslijst listino`),
  ],
  [
    "demand",
    containing(`demand forecast need requirement volume production budget plan usage \\w*bedarfe? prognose besoin demande prevision(?:es|i)?
    demanda necesidades vraag behoefte fabbisogn[oi] domanda`),
  ],
  ["discounts", containing(`tier schedule staffeln?`)],
  ["rules", containing(`rule constraint limit policy regeln? regle regla regole`)],
  ["ordered", containing(`order`)],
  ["stock", containing(`stock inventory \\w*bestand bestande existencias voorraad scorte`)],
  ["suppliers", containing(`${SUPPLIER} term`)],
  ["plants", containing(PLANT)],
];
export const LAST_YEAR = containing(
  `last_year buy_today purchases_today (?:spend|purchase)_history vorjahr\\w*`,
);
/** Words in a file's or a sheet's name that name nobody. */
export const FILE_FILLERS =
  exactly(`sheet table tabelle feuil hoja blad foglio book list data new revised final copy draft rev v q fy from
  for of and the pasted text export annual (?:19|20)\\d\\d \\d`);

export const SETTING_WORDS = {
  name: exactly(`(?:case_)?name case title nom nombre naam nome`),
  currency: exactly(`currency wahrung devise moneda valuta`),
  unit: exactly(`unit uom unit_of_measure einheit unite unidad eenheid unita`),
};
/** Other words than an option's own label. */
export const OPTION_WORDS: Record<string, RegExp> = {
  overbuy: exactly(`(?:allow_)?over_?buy(?:ing)?`),
  surplusCost: exactly(`disposal_cost`),
  costOfCapital: exactly(`wacc interest_rate kapitalkosten`),
};

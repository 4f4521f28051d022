import type { SheetKind } from "../../../../src-shared/import/meanings.ts";

/** Lower case, without accents or punctuation: the form in which words are looked up. */
export function wordsOf(text: string): string {
  return text
    .slice(0, 300)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{L})(\d)/gu, "$1 $2")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replaceAll("ß", "ss")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** Patterns are parted by white space, and an underscore stands for the space in a phrase. */
function anyOf(list: string): string {
  return `(?:${list.trim().split(/\s+/).join("|").replaceAll("_", " ")})`;
}
export const containing = (list: string): RegExp => new RegExp(`(?:^| )${anyOf(list)}s?(?= |$)`);
export const exactly = (list: string): RegExp => new RegExp(`^${anyOf(list)}s?$`);

const PRICE = `price pricing cost \\w*preise? kosten prix cout tarif tariff precio coste costo \\w*prijs prijzen prezz[oi]`;
const RATE = `discount rebate disc bonus refund kickback allowance incentive reduction percent_off \\w*rabatt\\w* nachlass ruckvergutung remise ristourne rabais
  descuento rappel dto \\w*korting(?:en)? scont[oi]`;
const QUANTITY = `quantity quantities qty qnty quant volume vol tonnage demand forecast requirement required need needed usage consumption offtake eau
  \\w*menge \\w*bedarf anzahl volumen quantite qte besoin demande prevision cantidad demanda hoeveelheid aantal vraag behoefte
  quantita qta fabbisogno domanda ordered`;
const SPEND = `spend spending turnover revenue sales value \\w*umsatz \\w*wert chiffre_d_affaires ca depense montant gasto importe
  facturacion omzet besteding spesa fatturato`;
const SUPPLIER = `supplier vendor seller bidder provider source manufacturer company distributor partner counterparty lieferant(?:en)?\\w* anbieter kreditor
  fournisseur proveedor(?:es)? leverancier fornitor[ei]`;
const PLANT = `plant site location factory factories facility mill works depot warehouse branch destination ship_to deliver_to applies_to scope
  werke? standort usine etablissement planta fabrica centro sede fabriek vestiging locatie stabilimento impianto`;

export const SPEND_WORDS = containing(SPEND);
export const QUANTITY_WORDS = containing(`${QUANTITY} unit`);
/** Headers by which the figure itself lies outside its tier. */
export const OPEN_BOUND =
  containing(`over above more_than greater_than exceeding uber mehr_als plus_de mas_de boven oltre
  under below less_than unter weniger_als moins_de menos_de onder meno_di`);
export const RATE_WORDS = containing(RATE);

/** Columns of names. `item` is a product or an ingredient, as the table needs. */
export const NAME_WORDS = {
  supplier: containing(SUPPLIER),
  plant: containing(PLANT),
  recipe:
    containing(`recipe formula formulation bom alternative alt variant version option rezept rezeptur recette formule receta
    recept receptuur ricetta variante`),
  ingredient:
    containing(`ingredient component raw_material rm input child feedstock rohstoffe? zutat komponente bestandteil
    composant matiere(?:_premiere)? ingrediente componente materia_prima insumo grondstof(?:fen)?`),
  product: containing(
    `product finished_good fg parent output assembly blend \\w*produkte? erzeugnis produit producto prodott[oi] eindproduct`,
  ),
  item: containing(`item material sku part article commodity good grade mpn pn artikel\\w* material(?:nummer|nr) ware materiau reference
    articulo materiaal articol[oi] materiale`),
};
/** Words that may stand beside a name's word without changing what it means. */
export const NAME_FILLERS =
  containing(`name no nr num number code id ref description desc text finished raw fini end final our
  delivery receiving production manufacturing purchased nummer bezeichnung nom du de del numero designation nombre codigo naam nome codice`);
export const DESCRIPTION = exactly(
  `description desc name bezeichnung designation libelle descripcion omschrijving descrizione code`,
);

/** Columns of values. The first that fits a header wins. */
export const VALUE_WORDS = [
  [
    "comment",
    containing(`comment remark note date valid validity lead_time leadtime day week_lead payment incoterm contact email phone
    category previous old last prior change bemerkung kommentar commentaire comentario opmerking`),
  ],
  ["measure", exactly(`measure rule constraint metric rule_type regel regle regla regola`)],
  [
    "basis",
    exactly(
      `(?:tier_|discount_|rebate_|threshold_)?basis based_on measured_(?:on|by|in) base grundlage bezug assiette`,
    ),
  ],
  [
    "kind",
    exactly(
      `(?:\\w+_)?(?:kind|type|method|mechanism|structure|scheme) typ art rabattart tipo soort`,
    ),
  ],
  [
    "currency",
    exactly(
      `currency(?:_code)? curr? ccy wahrung waehrung devise monnaie moneda divisa valuta munt`,
    ),
  ],
  ["per", exactly(`per price_unit price_per_qty preiseinheit pe`)],
  [
    "unit",
    exactly(
      `unit uom u_m um unit_of_measure (?:base|order|price)_uom base_unit \\w*einheit me unite unidad eenheid unita`,
    ),
  ],
  ["excluded", exactly(`excluded? blocked gesperrt exclu excluido uitgesloten escluso`)],
  ["off", exactly(`off disabled inactive`)],
  ["spot", exactly(`spot_or_contract contract_or_spot contract_spot spot_contract is_spot`)],
  [
    "fixedCost",
    containing(
      `fixed set_?up onboarding one_off one_time qualification annual_fee fixkosten fixe fijo vaste fiss[oi]`,
    ),
  ],
  [
    "freight",
    containing(
      `freight shipping transport\\w* duty carriage delivery_(?:cost|charge) fracht\\w* fret flete porte vracht\\w* trasporto`,
    ),
  ],
  ["spotPrice", containing(`spot\\w* market_price tagespreis`)],
  [
    "capacity",
    containing(
      `capacity capacities cap available availability max(?:imum)?_supply supply_limit kapazitae?t capacite capacidad capaciteit capacita`,
    ),
  ],
  [
    "minQuantity",
    containing(
      `moq min(?:imum)?_(?:order|commitment|purchase) commitment mindest(?:bestell|abnahme)\\w*`,
    ),
  ],
  ["price", containing(`(?:discounted|net|tier|break)_price`)],
  [
    "from",
    containing(
      `(?:price|discount|rebate|qty|quantity|volume)_(?:break|breakpoint|threshold|band|bracket)(?:_qty|_quantity)?(?!_(?:price|to|max))`,
    ),
  ],
  ["price", containing(`${PRICE} quote quoted bid unit_rate`)],
  ["from", exactly(`(?:discount|rebate|rabatt)_(?:from|starts?(?:_at)?|above|over|ab)`)],
  ["upTo", exactly(`(?:discount|rebate|rabatt)_(?:up_to|to|bis)`)],
  ["rate", containing(`${RATE} rate percent percentage pct satz taux tasa`)],
  [
    "upTo",
    containing(
      `to upto at_most max maximum upper until ceiling below under less_than bis jusqu_?a? hasta tot fino massim[oa] maxim[oa]`,
    ),
  ],
  [
    "from",
    containing(`from min minimum lower threshold break breakpoint start starting over above more_than at_least target ab von \\w*staffel\\w*
    schwelle mindest\\w+ a_partir seuil palier desde umbral minim[oa] vanaf van drempel da soglia`),
  ],
  [
    "tier",
    containing(
      `tier band bracket range level slab scale step stufe tranche tramo schijf scaglione fascia`,
    ),
  ],
  [
    "amount",
    containing(`amount share ratio proportion content dosage dose fraction inclusion (?:qty|quantity|usage|kg|units?)_per(?!_(?:year|annum))
    anteil dosierung teneur proporcion aandeel dosaggio`),
  ],
  ["quantity", containing(QUANTITY)],
  ["spend", SPEND_WORDS],
] as const;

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
  ["discounts", containing(RATE)],
  [
    "ordered",
    containing(
      `ordered (?:open|purchase|placed)_order committed commitment ytd po bestellt bestellungen commande pedido besteld ordini`,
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
  ["suppliers", containing(`${SUPPLIER} term`)],
  ["plants", containing(PLANT)],
];
/** Words in a file's or a sheet's name that name nobody. */
export const FILE_FILLERS =
  exactly(`sheet table tabelle feuil hoja blad foglio book list data new revised final copy draft rev v q fy from
  for of and the pasted text export annual (?:19|20)\\d\\d \\d`);

export const PERIOD = exactly(
  `(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?|mai|okt|dez|
  [qhmw]_\\d+|(?:week|wk|kw|month|quarter|period)_\\d+)(?:_\\d+)? \\d{4}_(?:q_)?\\d\\d?(?:_\\d\\d)?`.replace(
    "|\n  ",
    "|",
  ),
);
export const TOTAL = exactly(
  `(?:grand_|sub_?)?total(?:_.*)? .*_(?:sub)?total sum summe gesamt(?:summe)? zwischensumme (?:sub)?totaal totale somme suma sous_total`,
);
/** Columns that a buyer adds beside the suppliers' in a comparison of bids. */
export const BID_SUMMARY = exactly(
  `(?:lowest|low|cheapest|best|highest|high|average|avg|mean|median|target|budget|baseline|benchmark|should|winning)(?:_(?:price|bid|quote|offer|cost))?
  saving delta diff difference variance spread gap rank ranking score bestpreis minimum durchschnitt differenz moyenne ecart`,
);
const PACK = anyOf(`pack bag sack drum case box carton pallet roll ibc`);
export const PACK_PRICE = containing(`(?:price|cost|per)_${PACK} ${PACK}_(?:price|cost)`);
export const PACK_SIZE = containing(
  `${PACK}_(?:size|qty|quantity|weight) (?:units?|qty|kg|pcs)_per_${PACK}`,
);
/** The quantity of product that a recipe's amounts make. */
export const BATCH_SIZE = containing(
  `(?:base|batch|lot|output|header)_(?:qty|quantity|size|weight) basismenge ansatz(?:grosse|menge) chargengrosse taille_d[eu]_lot`,
);
export const ALL_PLANTS =
  exactly(`(?:all|any|every)(?:_(?:plant|site|location))? company(?:_?wide)? group(?:_?wide)? global corporate overall total
  alle(?:_werke|_standorte)? konzern gesamt tous toute tous_les_site groupe todo toda tutti tutte`);

const CHOICES: Record<string, [string | boolean, RegExp][]> = {
  kind: [
    [
      "incremental",
      containing(
        `incremental stepped step marginal graduated progressive non_retro\\w* gestaffelt stufenweise progressif escalonado a_scaglioni`,
      ),
    ],
    [
      "all-units",
      containing(
        `all_?unit retro\\w* whole_volume all_volume back_to_(?:zero|first) ruckwirkend terugwerkend\\w*`,
      ),
    ],
  ],
  basis: [
    ["spend", containing(`${SPEND} money amount`)],
    ["quantity", containing(`${QUANTITY} unit tonne weight`)],
  ],
  measure: [
    ["quantityShare", exactly(`(?:quantity|qty)_share share_of_quantity`)],
    ["volumeShare", exactly(`(?:volume|spend|value)_share share_of_(?:volume|spend|value)`)],
    ["quantity", exactly(`quantity qty menge quantite`)],
    ["volume", exactly(`volume spend value`)],
    ["suppliers", exactly(`(?:number_of_)?supplier supplier_count`)],
    ["production", exactly(`production produktion`)],
  ],
  spot: [
    [true, exactly(`spot`)],
    [false, exactly(`contract vertrag contrat contrato contratto`)],
  ],
  flag: [
    [true, exactly(`true yes y x 1 ja wahr oui vrai si waar vero`)],
    [false, exactly(`false no n 0 nein falsch non faux nee onwaar falso`)],
  ],
};

/** The value that a cell's word stands for in a column of choices or of flags. */
export function choiceOf(column: string, text: string): string | boolean | undefined {
  const words = wordsOf(text);
  const own = CHOICES[column];
  const choices = own && column !== "spot" ? own : [...(own ?? []), ...(CHOICES.flag ?? [])];
  return choices.find(([, pattern]) => pattern.test(words))?.[0];
}

export const SETTING_WORDS = {
  name: exactly(`(?:case_)?name case title nom nombre naam nome`),
  currency: exactly(`currency wahrung devise moneda valuta`),
  unit: exactly(`unit uom unit_of_measure einheit unite unidad eenheid unita`),
  overbuy: exactly(`(?:options_|allow_)?over_?buy(?:ing)?`),
  surplusCost: exactly(`(?:options_)?surplus_cost disposal_cost`),
};

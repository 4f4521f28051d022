import { anyOf, containing, exactly } from "./patterns.ts";

export const PRICE = `price pricing cost \\w*preise? kosten prix cout tarif tariff precio coste costo \\w*prijs prijzen prezz[oi]`;
export const RATE = `discount rebate disc bonus refund kickback allowance incentive reduction percent_off \\w*rabatt\\w* nachlass ruckvergutung remise ristourne rabais
  descuento rappel dto \\w*korting(?:en)? scont[oi]`;
export const QUANTITY = `quantity quantities qty qnty quant volume vol tonnage demand forecast requirement required need needed usage consumption offtake eau
  \\w*menge \\w*bedarf anzahl volumen quantite qte besoin demande prevision cantidad demanda hoeveelheid aantal vraag behoefte
  quantita qta fabbisogno domanda ordered`;
export const SPEND = `spend spending turnover revenue sales value \\w*umsatz \\w*wert chiffre_d_affaires ca depense montant gasto importe
  facturacion omzet besteding spesa fatturato`;
export const SUPPLIER = `supplier vendor seller bidder provider source manufacturer company distributor partner counterparty lieferant(?:en)?\\w* anbieter kreditor
  fournisseur proveedor(?:es)? leverancier fornitor[ei]`;
export const PLANT = `plant site location factory factories facility mill works depot warehouse branch destination ship_to deliver_to applies_to scope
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
    (?:available|price|fixed)_(?:until|since) available_from (?:extended|ext|line)_(?:price|cost|value)
    category previous old last prior change bemerkung kommentar commentaire comentario opmerking`),
  ],
  [
    "comment",
    exactly(
      `no nr num s_no sr_no pos position line(?:_no)? row index (?:opening_|closing_|safety_)?(?:stock|inventory)`,
    ),
  ],
  [
    "price",
    exactly(
      `(?:fixed|firm)_price(?:_.*)? (?:unit_|net_)?(?:price|cost)_(?:\\w+_){0,2}(?:incl?|including|excl|excluding|with|without)_.*`,
    ),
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
      `unit uom uo_m u_m um unit_of_measure (?:base|order|price)_uom base_unit \\w*einheit me unite unidad eenheid unita`,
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
      `moq mo_q min(?:imum)?_(?:order|commitment|purchase) commitment mindest(?:bestell|abnahme)\\w*`,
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
  ["rate", containing(`${RATE} rate bps basis_point percent percentage pct satz taux tasa`)],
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

/** Columns that a buyer adds beside the suppliers' in a comparison of bids. */
export const BID_SUMMARY = exactly(
  `(?:lowest|low|cheapest|best|highest|high|average|avg|mean|median|target|budget|baseline|benchmark|should|winning|current|incumbent|actual)(?:_(?:price|bid|quote|offer|cost))?
  saving delta diff difference variance spread gap rank ranking score bestpreis minimum durchschnitt differenz moyenne ecart`,
);
export const PACK = anyOf(`pack bag sack drum case box carton pallet roll ibc`);
export const PACK_PRICE = containing(`(?:price|cost|per)_${PACK} ${PACK}_(?:price|cost)`);
export const PER_PACK = new RegExp(`\\bper (${PACK})\\b`);
export const PACK_SIZE = containing(
  `${PACK}_(?:size|qty|quantity|weight) (?:units?|qty|kg|pcs)_per_${PACK}`,
);
/** The quantity of product that a recipe's amounts make. */
export const BATCH_SIZE = containing(
  `(?:base|batch|lot|output|header)_(?:qty|quantity|size|weight) basismenge ansatz(?:grosse|menge) chargengrosse taille_d[eu]_lot`,
);

/** What sets one price apart from another without naming anybody: "Net price", "Price incl VAT". */
export const PRICE_QUALIFIER = exactly(
  `list net gross new current contract total base standard your our special revised proposed agreed final fixed firm break tier
  delivered ex_works exw fca fob cif dap ddp netto brutto ht ttc (?:incl?|including|excl?|excluding|with|without|before|after)_.* \\d`,
);

/** A company's name, whatever its other words mean. */
export const COMPANY = exactly(`.+_(?:ltd|limited|gmb_?h|inc|llc|plc|ag|bv|srl|corp)`);
/** The usual words in the header of a freight, a capacity or a total. Any other may make it a name. */
export const TERM_FILLERS = containing(
  `freight shipping transport\\w* duty carriage delivery capacity cap available max(?:imum)? supply limit charge rate per unit
  grand sub (?:sub)?total all annual year month site plant ${PRICE} ${QUANTITY} ${SPEND} \\d+`,
);

export const PER_LOAD = containing(`truck\\w* load container shipment order trip ftl`);

import { anyOf, containing, exactly } from "./patterns.ts";

export const PRICE = `price pricing cost \\w*preise? kosten prix cout tarif tariff precio coste costo \\w*prijs prijzen prezz[oi] preco cena pu 単価 価格 单价 价格`;
export const RATE = `discount rebate disc bonus refund kickback allowance incentive reduction percent_off \\w*rabatt\\w* nachlass ruckvergutung remise ristourne rabais
  descuento rappel dto \\w*korting(?:en)? scont[oi]`;
export const QUANTITY = `quantity quantities qty qnty quant volume vol tonnage demand forecast requirement required need needed usage consumption offtake eau
  \\w*menge \\w*bedarf anzahl volumen quantite qte besoin demande prevision cantidad demanda hoeveelheid aantal vraag behoefte
  quantita qta fabbisogno domanda ordered quantidade ilosc 数量`;
export const SPEND = `spend spending turnover revenue sales value \\w*umsatz \\w*wert chiffre_d_affaires ca depense montant gasto importe
  facturacion omzet besteding spesa fatturato \\w*betrag importo bedrag ausgaben`;
export const SUPPLIER = `supplier vendor seller bidder provider source manufacturer company distributor partner counterparty contractor tenderer party business_entity bieter lieferant(?:en)?\\w* anbieter kreditor
  fournisseur proveedor(?:es)? leverancier fornitor[ei] soumissionnaire licitador inschrijver offerente fornecedor dostawca 仕入先 供应商`;
/** Who makes an item, or buys it. Either may stand beside the seller, or be the seller. */
const MAKER = `manufacturer mfr mfg maker brand hersteller marke fabricant marque fabricante marca fabrikant merk produttore`;
export const MAKER_WORDS = containing(MAKER);
export const MAY_NOT_SELL = containing(`${MAKER} company source`);
export const PLANT = `plant site location factory factories facility mill works depot warehouse branch destination ship_to deliver_to applies_to scope
  werke? standort usine etablissement planta fabrica centro sede fabriek vestiging locatie stabilimento impianto`;

export const PRICE_WORDS = containing(PRICE);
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
  item: containing(`item material sku part article art_(?:no|nr|num|code) commodity good grade mpn pn artikel\\w* material(?:nummer|nr) ware materiau reference
    articulo materiaal articol[oi] materiale teil\\w* sachnummer 品目 品名 物料`),
};
/** Words that may stand beside a name's word without changing what it means. */
export const NAME_FILLERS =
  containing(`name no nr num number code id ref description desc text finished raw fini end final our
  delivery receiving production manufacturing purchased nummer bezeichnung nom du de del numero designation nombre codigo naam nome codice`);
export const DESCRIPTION = exactly(
  `description desc name bezeichnung designation libelle descripcion omschrijving descrizione code beschreibung kurztext`,
);

/** Columns of values. The first that fits a header wins. */
export const VALUE_WORDS = [
  ["paymentDays", exactly(`(?:payment|net|credit)_days days_to_pay`)],
  ["cashDays", exactly(`(?:cash_discount|cash|discount|skonto)_(?:days|tage) skontotage`)],
  [
    "cashDiscount",
    containing(
      `(?:cash|early_payment|prompt_payment|settlement)_discount skonto escompte pronto_pago`,
    ),
  ],
  [
    "paymentTerms",
    exactly(`(?:payment|credit|pay)(?:_(?:term|condition)s?)?(?:_days|_code)? terms_of_payment zahlungs(?:bedingung(?:en)?|ziel)
    (?:conditions?|delai)_de_(?:paiement|reglement) (?:condiciones|plazo|forma)_de_pago betalings(?:termijn|voorwaarden) (?:condizioni|termini)_di_pagamento`),
  ],
  [
    "category",
    exactly(`(?:(?:item|product|material|article|commodity|spend|rebate|discount)_)?(?:category|categories|family|class)(?:_(?:id|code|name))?
    (?:item|product|material|article|commodity|rebate|discount)_(?:group|line) (?:waren|artikel|produkt|material|rabatt)gruppe \\w*kategorie
    (?:famille|categorie|familia|categoria|famiglia)(?:_d.*)? (?:artikel|product)groep`),
  ],
  ["group", exactly(`(?:supplier|vendor)_group lieferantengruppe`)],
  ["adjustment", containing(`adjustment bonus_malus malus`)],
  [
    "orderCost",
    exactly(`order(?:ing)?_(?:cost|fee|charge) (?:cost|fee|charge)_per_order bestellkosten`),
  ],
  ["holdingCost", containing(`(?:holding|storage|carrying)_cost lagerkosten`)],
  [
    "period",
    exactly(
      `(?:delivery_|fiscal_)?(?:period|month|quarter) periode monat quartal mois trimestre mes periodo maand mese`,
    ),
  ],
  ["status", exactly(`status state active is_active aktiv actif statut estado stato lifecycle`)],
  ["scrap", containing(`scrap waste ausschuss rebut merma scarto`)],
  [
    "multiple",
    containing(`multiple mult increment spq mpq vpe rounding_(?:value|qty|quantity) (?:lot|reel)_(?:size|qty|quantity) sold_in
    (?:packaging|packing|package|pack|pkg)_(?:unit|qty|quantity) (?:standard|std|factory)_pack\\w* ^(?:full_)?(?:truck_?load|ftl)
    verpackungs(?:einheit|menge) \\w*vielfaches rundungswert losgrosse gebinde\\w* conditionnement colisage multiplo
    unidad_de_embalaje \\w*veelvoud verpakkingseenheid confezione`),
  ],
  [
    "comment",
    containing(`comment remark note date valid validity lead_time leadtime day week_lead payment incoterm contact email phone
    delay delivery_time lieferzeit delai plazo levertijd ^weight gewicht poids ^length ^width ^height rating ^(?:ean|gtin|upc|unspsc) ^(?:vat|tax|mw_?st|tva)
    in_stock on_hand on_order backorder reorder ^sequence ^id$
    (?:available|price|fixed)_(?:until|since) available_from (?:extended|ext|line)_(?:price|cost|value)
    previous old last prior change bemerkung kommentar commentaire comentario opmerking`),
  ],
  [
    "comment",
    exactly(
      `no nr num s_no sr_no pos position line(?:_no)? (?:po|order|contract|quote|rfq)_(?:no|nr|number|id) row index (?:opening_|closing_|safety_)?(?:stock|inventory)`,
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
  [
    "per",
    exactly(
      `per price_unit pricing_unit price_per preis_(?:pro|je) prix_(?:pour|par) precio_por prijs_per prezzo_per cost_per price_per_qty price_(?:base|basis|qty|quantity) preiseinheit pe peinh unite_de_prix unidad_de_precio prijseenheid`,
    ),
  ],
  [
    "unit",
    exactly(
      `unit uom uo_m u_m um unit_of_measure (?:base|order|price)_uom base_unit \\w*einheit me unite unidad eenheid unita`,
    ),
  ],
  [
    "excluded",
    exactly(
      `excluded? blocked discontinued obsolete deleted deletion_(?:flag|indicator) gesperrt exclu excluido uitgesloten escluso`,
    ),
  ],
  ["off", exactly(`off disabled inactive`)],
  ["spot", exactly(`spot_or_contract contract_or_spot contract_spot spot_contract is_spot`)],
  [
    "fixedCost",
    containing(
      `fixed set_?up onboarding tooling one_off one_time qualification annual_fee fixkosten fixe fijo vaste fiss[oi]`,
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
      `moq mo_q mini minimale? min(?:imum)?_(?:order|ord|commitment|purchase|buy) commitment mindest(?:bestell|abnahme)\\w*
      (?:commande|pedido|ordine|lotto)_mini\\w* minim\\w+_(?:de_commande|de_pedido|d_ordine|ordinabile|afname|bestel\\w*)`,
    ),
  ],
  [
    "charge",
    containing(`^delivery$ ^handling$ surcharge fee levy postage \\w*zuschlag versand\\w* ^liefer(?:ung|kosten|pauschale) ^porto$
    ^livraison$ frais supplement ^envio$ gastos_de recargo verzend\\w* toeslag spedizione spese`),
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

/** The buyer's own idea of a price, which stands among the bids but is none. */
export const ESTIMATE = exactly(
  `(?:.*_)?(?:estimate|estimated|estimation|estimatif|estimacion|\\w*schatzung|schatzpreis|kostenberechnung|\\w*raming|stima|base_d_asta)(?:_.*)?
  (?:(?:our|internal|owner|engineer|architect|unit)(?:_?s)?_)?(?:budget|est|engineer|should_cost|presupuesto)(?:_(?:unit_)?(?:price|cost|rate))?
  (?:average|avg|mean|median|low|lowest|high|highest)(?:_of)?(?:_bid|_price)?`,
);
/** What is or was bought, as against what is offered. */
export const PAST = containing(
  `current incumbent existing present today baseline (?:last|prior|previous|prev)(?:_year(?:_s)?|_yr)? old paid ly py aktuell\\w* bisherig\\w*
  vorjahr\\w* ist alter? actuel(?:le)? sortant titulaire ancien n_1 (?:annee|an)_(?:derniere?|precedente) (?:ano_)?anterior actual huidige? vorige?(?:_jaar)? attuale (?:anno_)?precedente storico`,
);
/** A line's quantity times its price. */
export const LINE_TOTAL = containing(
  `total extended extension ext (?:line|net)_(?:amount|value) gesamt\\w* summe totaal\\w* totale`,
);
export const MINIMUM = containing(`moq mo_q min mini\\w* mindest\\w*`);
export const LEVEL = containing(`level lvl lev depth indent \\w*stufe ebene niveau nivel livello`);
export const VALID_UNTIL = containing(
  `end ends until to upto thru through till expir\\w* validity bis \\w*ende ablauf\\w* fin jusqu\\w* au hasta vencimiento caducidad tot eind\\w* verval\\w* fine fino scadenza`,
);
export const VALID_FROM = containing(
  `start starts from since begin\\w* effective ab von debut du desde inicio vanaf ingang\\w* inizio dal`,
);

/** Columns that a buyer adds beside the suppliers' in a comparison of bids. */
export const BID_SUMMARY = exactly(
  `(?:lowest|low|cheapest|best|highest|high|average|avg|mean|median|target|budget|baseline|benchmark|should|winning|current|incumbent|actual)(?:_(?:price|bid|quote|offer|cost))?
  saving delta diff difference variance spread gap rank ranking score bestpreis zielpreis minimum durchschnitt mittelwert differenz einsparung moyenne ecart economie (?:prix_)?cible media promedio gemiddelde?`,
);
export const PACK = anyOf(`pack bag sack drum case box carton pallet roll ibc`);
/** Units that no figure is converted by, but that show a column to hold units. */
export const OTHER_UNITS = exactly(
  `${PACK} m lm ft lf sf sy cy ls set lot st pce un unit pal bx cs pk dz hr h to`,
);
export const PACK_PRICE = containing(`(?:price|cost|per)_${PACK} ${PACK}_(?:price|cost)`);
export const PER_PACK = new RegExp(`\\bper (${PACK})\\b`);
export const PACK_SIZE = containing(
  `${PACK}_(?:size|qty|quantity|weight) (?:units?|qty|quantity|kg|pcs|pieces?)_per_${PACK} (?:case|inner|outer)_pack ^(?:pack|packaging|emballage|verpackung|embalaje)$`,
);
/** The quantity of product that a recipe's amounts make. */
export const BATCH_SIZE = containing(
  `(?:base|batch|lot|output|header)_(?:qty|quantity|size|weight) ^(?:yield|makes|ergibt|rendement)$ basismenge ansatz(?:grosse|menge) chargengrosse taille_d[eu]_lot`,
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

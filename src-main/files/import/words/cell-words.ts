import { QUANTITY, SPEND } from "./column-words.ts";
import { containing, exactly, wordsOf } from "./patterns.ts";

export const TOTAL = exactly(
  `(?:grand_|sub_?)?total(?:_.*)? .*_(?:sub)?total sum summe (?:gesamt|teil)(?:summe|ergebnis) gesamt insgesamt zwischensumme (?:sub)?totaal totale somme suma sous_total`,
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
  growth: [
    [
      true,
      containing(`growth wachstum\\w* steigerung\\w* croissance crecimiento groei\\w* crescita`),
    ],
  ],
  basis: [
    ["share", containing(`share loyalty anteil`)],
    ["spend", containing(`${SPEND} money amount`)],
    ["quantity", containing(`${QUANTITY} unit tonne weight`)],
  ],
  measure: [
    ["newShare", exactly(`new_share share_of_new_business`)],
    ["stock", exactly(`stock inventory`)],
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

/** What may follow "Total" in a row that is one. */
export const TOTAL_OF = containing(
  `grand sub sous (?:sub)?total all for of demand quantity qty volume annual year product item material plant site \\d+`,
);
/** A name for the plants taken together, which a plant could bear too. */
export const SUM_OF_PLANTS = exactly(
  `both(?:_(?:plant|site))? combined consolidated summary overview sum`,
);
/** A price that is still to come. */
export const PENDING = exactly(`poa tb[acd] on_request auf_anfrage sur_demande pending`);

/** A line between a quotation's subtotal and its total. */
export const TAX = containing(`vat tax mw_?st tva btw iva`);

/** A rebate's type that says when it is paid, and not what it is paid on. */
export const PLAIN_REBATE = containing(
  `annual yearly year_end volume standard flat jahres\\w* annuel(?:le)? anual jaar\\w* annuale`,
);
/** A status under which a price cannot be ordered at. */
export const NOT_IN_FORCE = containing(
  `blocked inactive obsolete expired discontinued deleted cancell?ed withdrawn rejected disqualified gesperrt inaktiv abgelaufen bloque inactif bloqueado inactivo`,
);
export const ALL_GOODS = exactly(
  `(?:all|any)(?:_(?:item|product|material|good|categorie))? everything total alles? tous? todos? tutti`,
);
export const PAID_AT_ONCE = exactly(
  `cod cash(?:_on_delivery)? immediate(?:ly)? (?:due_)?(?:up)?on_receipt sofort comptant contado`,
);
/** A row among the items that is a charge on top of them. */
export const CHARGE = exactly(
  `(?:flat_|fixed_|one_off_|plus_)?(?:delivery|shipping|freight|carriage|transport(?:ation)?|postage|handling|packing|set_?up|tooling|onboarding|surcharge|fee)(?:_(?:and_)?(?:handling|packing|cost|charge|fee|price))*(?:_per_.*)?
  (?:fixed|order)_(?:cost|fee|charge) (?:versand|fracht|liefer|transport|rust|werkzeug)(?:ung|kosten|pauschale)? anlieferung porto
  (?:frais_de_)?(?:livraison|port|transport) (?:gastos_de_)?(?:envio|porte|flete|transporte|entrega) (?:verzend|bezorg|vracht)(?:ing|kosten)? levering (?:spese_di_)?(?:spedizione|trasporto|consegna)`,
);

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

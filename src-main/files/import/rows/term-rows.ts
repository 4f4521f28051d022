// Under the items of a bid sheet stand rows that are terms: a delivery charge, payment terms, a discount.
import { quoted } from "#shared/case/check-cells.ts";
import { getOrAdd, groupBy } from "#shared/collections.ts";
import type { Meaning } from "#shared/import/meanings.ts";
import { cellPlace, textOf, type GridRow } from "../grids/grid.ts";
import { figureIn } from "../layout/columns.ts";
import { CHARGE } from "../words/cell-words.ts";
import { RATE, VALUE_WORDS } from "../words/column-words.ts";
import { readHeader } from "../words/header.ts";
import { exactly, wordsOf } from "../words/patterns.ts";
import { leaveOut, type Entry, type Reading, type Session } from "./reading.ts";
import type { Names } from "./row-names.ts";
import { RowReader } from "./row-reader.ts";
import type { Slot } from "./slot.ts";

type Term = "charge" | "rate" | "paymentTerms" | "remark";
const TERMS: [Term, RegExp | undefined][] = [
  ["charge", CHARGE],
  ["rate", exactly(RATE)],
  ["paymentTerms", VALUE_WORDS.find(([concept]) => concept === "paymentTerms")?.[1]],
  [
    "remark",
    exactly(
      `(?:lead|delivery)_time(?:_.*)? valid(?:ity|_until) incoterm lieferzeit delai(?:_de_livraison)? rank score`,
    ),
  ],
];
const CHOICES: Partial<Record<Term, [Meaning, string][]>> = {
  charge: [
    ["fixedCost", "Paid once, if anything is bought"],
    ["orderCost", "Paid for each plant and period that orders"],
    ["freight", "Paid on each unit"],
  ],
  rate: [["rate", "A discount on everything"]],
};

export class TermRows {
  readonly #reading: Reading;
  readonly #slots: Slot[];
  readonly #session: Session;
  readonly #terms = new Map<string, Term | null>();
  readonly #readers = new Map<string, RowReader>();

  constructor(reading: Reading, slots: Slot[], session: Session) {
    this.#reading = reading;
    this.#slots = slots;
    this.#session = session;
  }

  #termOf(label: string): Term | null {
    const words = wordsOf(label.replace(/\(.*?\)/g, ""));
    const term = TERMS.find(([, pattern]) => pattern?.test(words))?.[0];
    return term && this.#session.known.count("needed", [label], this.#reading.sheet.id) === 0
      ? term
      : null;
  }

  /** Whether the row is a term, and so no offer. What another sheet needs is an item. */
  read(row: GridRow, names: Names): boolean {
    const { id, grid } = this.#reading.sheet;
    const { ingredient } = this.#slots[0]?.columns ?? {};
    const label = names.ingredient ?? textOf(row.cells.find((cell) => cell !== undefined));
    const term = label.length < 40 && getOrAdd(this.#terms, label, () => this.#termOf(label));
    if (!term) return false;
    const choices = CHOICES[term];
    const meaning = choices
      ? this.#session.findings.ask({
          id: `charge:${id}:${label}`,
          place: cellPlace(grid, row.number, ingredient?.index ?? 0),
          message: `${quoted(label)} stands among the items, but reads like a term. What are its figures?`,
          options: [
            ...choices,
            ["item", "The prices of an item"],
            ["ignore", "Import without them"],
          ],
        })
      : term;
    if (meaning === "item") return false;
    if (meaning === "ignore" || meaning === "remark")
      leaveOut(this.#reading, row, "It is no item.");
    else if (meaning) this.#readAs(meaning, row, names, label);
    return true;
  }

  #readAs(meaning: string, row: GridRow, names: Names, label: string): void {
    // Freight is read as a price, so that it follows the unit of the prices above it.
    const table = meaning === "rate" ? "discounts" : meaning === "freight" ? "offers" : "suppliers";
    const reader = getOrAdd(
      this.#readers,
      meaning,
      () => new RowReader(this.#reading, table, this.#session),
    );
    for (const { columns, names: own } of this.#slots) {
      const { price } = columns;
      // Under a bidder with two columns, the figure often stands in the second.
      const [column] = this.#reading.sheet.columns.filter(
        ({ index, above, concept }) =>
          row.cells[index] !== undefined &&
          (index === price?.index ||
            (concept === "total" && index === (price?.index ?? 0) + 1 && above === price?.above)),
      );
      if (!column || !price) continue;
      const header = { ...price.header, ...(meaning === "rate" && readHeader(label)) };
      const key = meaning === "freight" ? "price" : meaning;
      const figures = [figureIn(row.cells[column.index], this.#reading.sheet.grid)];
      reader.read(
        row,
        {
          columns: { [key]: { ...column, header, figures }, currency: columns.currency },
          names: own,
        },
        names,
      );
    }
  }

  /** Freight goes onto the offers. The other terms are rows of their own tables. */
  entriesBeside(offers: Entry[]): Entry[] {
    const freights = groupBy(
      this.#readers.get("freight")?.entries ?? [],
      ({ cells }) => cells.supplier,
    );
    for (const offer of freights.size > 0 ? offers : [])
      for (const { cells, currencies } of freights.get(offer.cells.supplier) ?? []) {
        offer.cells.freight = Number(offer.cells.freight ?? 0) + Number(cells.price ?? 0);
        if (currencies?.price) (offer.currencies ??= {}).freight = currencies.price;
      }
    return [...this.#readers].flatMap(([meaning, { entries }]) =>
      (meaning === "freight" ? [] : entries).map(
        ({ cells: { currency: _, ...cells }, ...entry }) => ({
          ...entry,
          cells: meaning === "rate" ? { ...cells, from: 0 } : cells,
          isAside: true,
        }),
      ),
    );
  }
}

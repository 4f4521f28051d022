// One sheet may feed several tables. Beside its prices stand the demand, last year, the items' labels and the suppliers' terms.
import { tidy } from "#shared/collections.ts";
import { columnsFor, type Meaning } from "#shared/import/meanings.ts";
import { textOf, type GridRow } from "../grids/grid.ts";
import type { Entry, Reading, Session } from "./reading.ts";
import type { Names } from "./row-names.ts";
import { RowReader } from "./row-reader.ts";
import type { Slot } from "./slot.ts";

const UNNAMED_INCUMBENT = "Last year's supplier";

interface Aside {
  table: Entry["table"];
  /** It is read where the row has a cell in one of these. */
  from: Meaning[];
  /** Its own columns, by those of the sheet. */
  columns(sheet: Slot["columns"]): Slot["columns"];
  /** It holds for each of a matrix's suppliers. */
  isBySupplier?: boolean;
}

const termsOf = (table: Entry["table"], ...but: string[]): Meaning[] =>
  columnsFor(table).flatMap(({ key, required }) =>
    required || but.includes(key) ? [] : (key as Meaning),
  );
const only = (columns: Slot["columns"], meanings: Meaning[]): Slot["columns"] =>
  Object.fromEntries(meanings.map((meaning) => [meaning, columns[meaning]]));
const SUPPLIER_TERMS: Meaning[] = [...termsOf("suppliers", "currency"), "paymentTerms"];

const ASIDES: Aside[] = [
  {
    table: "demand",
    from: ["demand"],
    columns: ({ demand, unit }) => ({ quantity: demand, unit }),
  },
  {
    table: "purchases",
    from: ["lastPrice", "lastSpend", "incumbent"],
    columns: (all) => ({
      quantity: all.lastQuantity ?? all.demand ?? all.quantity,
      price: all.lastPrice,
      total: all.lastSpend,
      // In a list, these speak of the row's own bid.
      ...(!all.supplier && only(all, ["currency", "per"])),
      unit: all.unit,
    }),
  },
  { table: "items", from: termsOf("items"), columns: (all) => only(all, termsOf("items")) },
  {
    table: "suppliers",
    from: SUPPLIER_TERMS,
    columns: (all) => only(all, [...SUPPLIER_TERMS, "currency"]),
    isBySupplier: true,
  },
];

/** Of price, quantity and their product, any two give the third. A `borrowed` quantity gives way. */
export function withoutTotal({ cells, currencies }: Entry, isBorrowed = false): void {
  const { total, price, quantity } = cells;
  delete cells.total;
  if (total === undefined) return;
  if (price === undefined && quantity) {
    cells.price = tidy(Number(total) / Number(quantity));
    if (currencies?.total) currencies.price = currencies.total;
  } else if (price && isBorrowed) cells.quantity = tidy(Number(total) / Number(price));
}

/** Reads what each row says for other tables than the sheet's own. */
export class Asides {
  readonly #readers;

  constructor(reading: Reading, table: Entry["table"], slots: Slot[], session: Session) {
    const isPeriodic = slots.length > 1 && table === "demand";
    this.#readers = (table === "offers" || table === "demand" ? ASIDES : []).flatMap((aside) => {
      const isNeeded = (slot: Slot): boolean => aside.from.some((meaning) => slot.columns[meaning]);
      const own = slots.filter(isNeeded).slice(0, aside.isBySupplier || isPeriodic ? undefined : 1);
      const parts = own.map((source) => ({
        source,
        slot: {
          columns: aside.columns(source.columns),
          names: aside.isBySupplier || isPeriodic ? source.names : {},
        },
      }));
      return own.length > 0
        ? { aside, parts, reader: new RowReader(reading, aside.table, session) }
        : [];
    });
  }

  read(row: GridRow, names: Names): void {
    const item = names.ingredient ?? names.product;
    for (const { aside, parts, reader } of this.#readers)
      for (const { source, slot } of parts) {
        const textIn = (meaning: Meaning): string =>
          textOf(row.cells[source.columns[meaning]?.index ?? -1]);
        if (!aside.from.some(textIn) || (!item && !aside.isBySupplier)) continue;
        const incumbent = aside.table === "purchases" && (textIn("incumbent") || UNNAMED_INCUMBENT);
        const count = reader.entries.length;
        reader.read(row, slot, {
          ...names,
          product: item,
          ingredient: item,
          ...(incumbent && { supplier: incumbent }),
        });
        const entry = reader.entries[count];
        if (!entry) continue;
        entry.isAside = true;
        entry.source = names.supplier;
        if (aside.table === "suppliers") delete entry.cells.currency;
        withoutTotal(entry, !source.columns.lastQuantity);
      }
  }

  get entries(): Entry[] {
    return this.#readers.flatMap(({ reader }) => reader.entries);
  }
}

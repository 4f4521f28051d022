import { namesIn } from "#shared/case/names.ts";
import type { DraftCase } from "#shared/case/types.ts";
import { QUOTE_TABLES } from "#shared/import/meanings.ts";
import type { ImportMode, ImportPreview } from "#shared/import/preview.ts";

export type Destination = "new" | "case" | "variant";

export const DESTINATIONS: Record<Destination, { label: string; submit: string }> = {
  new: { label: "A new case", submit: "Create the case" },
  case: { label: "Into this case", submit: "Import" },
  variant: { label: "A quote, as a what-if", submit: "Create the what-if" },
};

export const MODE_LABELS: Record<"case" | "variant", Record<ImportMode, string>> = {
  case: { merge: "Merge with its rows", replace: "Replace these tables" },
  variant: {
    merge: "Keep offers that it leaves out",
    replace: "Withdraw offers that it leaves out",
  },
};

/** Files belong with the open case if they name something in it, and are no whole case themselves. */
export function likelyDestination(
  { sheets }: ImportPreview,
  open: DraftCase,
  canQuote: boolean,
): Destination {
  const tables = sheets.flatMap(({ table, columns }) => {
    if (table === null || table === "ignore" || table === "settings") return [];
    // A comparison of bids with its volumes is a whole case.
    const meanings = columns.map(({ meaning }) => meaning);
    return meanings.includes("demand") && meanings.includes("acrossSupplier")
      ? [table, "demand"]
      : [table];
  });
  const names = namesIn(open);
  const known = new Set(
    [...names.supplier, ...names.ingredient, ...names.product].map((name) => name.toLowerCase()),
  );
  const isRelated = sheets.some(({ top }) =>
    top.some(({ cells }) => cells.some((cell) => known.has(cell.trim().toLowerCase()))),
  );
  if (!isRelated || (tables.includes("demand") && tables.includes("offers"))) return "new";
  return canQuote && tables.every((table) => QUOTE_TABLES.includes(table)) ? "variant" : "case";
}

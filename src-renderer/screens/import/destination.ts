import type { ImportMode, ImportPreview } from "../../../src-shared/import/preview.ts";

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

const QUOTED = new Set<string>(["offers", "priceBreaks", "discounts", "suppliers"]);

/** Where files most likely belong while a case is open: only a whole case is a case of its own. */
export function likelyDestination({ sheets }: ImportPreview, isCaseSound: boolean): Destination {
  const tables = sheets.flatMap(({ gives }) => gives.map(({ table }) => table));
  if (tables.length === 0 || (tables.includes("demand") && tables.includes("offers"))) return "new";
  return isCaseSound && tables.every((table) => QUOTED.has(table)) ? "variant" : "case";
}

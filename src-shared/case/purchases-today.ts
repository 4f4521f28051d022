import { z } from "zod";
import { amount, name } from "../columns/schema.ts";
import { isBlank, isRecord } from "./check-cells.ts";
import type { Problem } from "./problems.ts";
import type { PurchaseRow } from "./types.ts";

export const purchaseRows = z.array(
  z.strictObject({
    plant: name.optional(),
    supplier: name,
    ingredient: name,
    quantity: amount,
    spot: z.boolean().optional(),
    price: amount.optional(),
  }),
);

function withoutBlanks(row: unknown): unknown {
  if (!isRecord(row)) return row;
  return Object.fromEntries(Object.entries(row).filter(([, cell]) => !isBlank(cell)));
}

export function readPurchases(input: unknown, problems: Problem[]): PurchaseRow[] | undefined {
  const given = Array.isArray(input) ? input.map(withoutBlanks) : (input ?? undefined);
  const { data, error } = purchaseRows.optional().safeParse(given);
  for (const { path, message } of error?.issues ?? []) {
    const place = path.map((step) => (typeof step === "number" ? `row ${step + 1}` : String(step)));
    problems.push({ severity: "error", column: ["purchasesToday", ...place].join(", "), message });
  }
  return data;
}

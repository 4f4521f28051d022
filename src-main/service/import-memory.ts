import { z } from "zod";
import { MEANINGS, SHEET_KINDS } from "#shared/import/meanings.ts";
import type { SheetCorrection } from "#shared/import/preview.ts";
import type { Store } from "../store/store.ts";

export const correction = z.object({
  table: z.enum(SHEET_KINDS).optional(),
  headerRow: z.int().min(0).optional(),
  columns: z.record(z.string(), z.enum(MEANINGS)).optional(),
});

/** Earlier corrections by the signature of their headers, less any that this version cannot read. */
export function memoryOf(store: Store): Record<string, SheetCorrection> {
  const kept = Object.entries(store.importCorrections.all()).flatMap(([signature, text]) => {
    const { data } = correction.safeParse(JSON.parse(text));
    return data ? [[signature, data] as const] : [];
  });
  return Object.fromEntries(kept);
}

export function remember(store: Store, learned: Record<string, SheetCorrection>): void {
  for (const [signature, lesson] of Object.entries(learned))
    store.importCorrections.set(signature, JSON.stringify(lesson));
}

import { z } from "zod";
import { ROLES, type Brief } from "#shared/brief/brief.ts";
import type { Problem } from "#shared/case/problems.ts";
import { name } from "#shared/changes/kind.ts";
import { groupBy } from "#shared/collections.ts";
import type { Variant } from "#shared/workspace.ts";

const DELETED = "deleted";

export const margin = z
  .number()
  .min(0)
  .lt(1, { error: "A margin is a fraction: for 20%, write 0.2." });

const variantNumber = z.string().regex(/^(\d+(\.\d+)*|deleted)$/, {
  error: 'Give a variant by its place in the file, such as "2" or "2.1".',
});

/** A file has no ids, so there a pick is a variant's number: "2.1" is the second's first child. */
export const fileBrief = z.strictObject({
  supplier: name,
  picks: z.partialRecord(z.enum(ROLES), variantNumber).default({}),
  margin: margin.optional(),
  notes: z.string().default(""),
});

export function readBriefs(input: unknown, problems: Problem[]): Brief[] {
  const { data = [], error } = z.array(fileBrief).safeParse(input ?? []);
  for (const { path, message } of error?.issues ?? []) {
    const [position, ...fields] = path;
    const place =
      position === undefined ? ["briefs"] : [`brief ${Number(position) + 1}`, ...fields];
    problems.push({ severity: "error", column: place.join(", "), message });
  }
  for (const [supplier, own] of groupBy(data, (brief) => brief.supplier))
    if (own.length > 1)
      problems.push({
        severity: "error",
        column: "briefs",
        message: `${supplier} has more than one brief.`,
      });
  return data;
}

/** Each variant's id, and its number. */
function numbered(variants: readonly Variant[]): [id: string, number: string][] {
  const children = groupBy(variants, (variant) => variant.parentId);
  const under = (parentId: string | null, prefix: string): [string, string][] =>
    (children.get(parentId) ?? []).flatMap(({ id }, index): [string, string][] => [
      [id, `${prefix}${index + 1}`],
      ...under(id, `${prefix}${index + 1}.`),
    ]);
  return under(null, "");
}

function translated(briefs: readonly Brief[], names: Map<string, string>): Brief[] {
  return briefs.map((brief) => ({
    ...brief,
    picks: Object.fromEntries(
      Object.entries(brief.picks).map(([role, pick]) => [role, names.get(pick) ?? DELETED]),
    ),
  }));
}

export function briefsByNumber(briefs: readonly Brief[], variants: readonly Variant[]): Brief[] {
  return translated(briefs, new Map(numbered(variants)));
}

export function briefsById(briefs: readonly Brief[], variants: readonly Variant[]): Brief[] {
  return translated(briefs, new Map(numbered(variants).map(([id, number]) => [number, id])));
}

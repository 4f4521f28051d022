import { isRecord } from "../case/check-cells.ts";
import { kindsRenamed, type Rename } from "../case/names.ts";
import { ALL_NAME_KINDS } from "../case/tables.ts";
import type { DraftCase, NameKind } from "../case/types.ts";
import type { Change } from "./change.ts";

function kindsOfField(field: string): NameKind[] {
  if (field === "like") return ["supplier"];
  if (field === "fromPeriod") return ["period"];
  if (field === "counts" || field === "paysOn") return ["ingredient", "category"];
  return ALL_NAME_KINDS.filter((kind) => kind === field);
}

/** Copies a change or the like, passing every name in it, at any depth, through `replace`. */
export function mapNames<Named = Change>(
  change: Named,
  replace: (kind: NameKind, name: string, field: string) => string,
): Named {
  const visit = (value: unknown, field: string): unknown => {
    if (Array.isArray(value)) return value.map((item) => visit(item, ""));
    if (isRecord(value))
      return Object.fromEntries(
        Object.entries(value).map(([key, item]) => [key, visit(item, key)]),
      );
    if (typeof value !== "string") return value;
    return kindsOfField(field).reduce((name, kind) => replace(kind, name, field), value);
  };
  return visit(change, "") as Named;
}

/** `before` is the case as it stood before the rename. */
export function renameIn<Named>(before: DraftCase, named: Named, rename: Rename): Named {
  const kinds = kindsRenamed(before, rename);
  return mapNames(named, (kind, name) =>
    kinds.includes(kind) && name === rename.from ? rename.to : name,
  );
}

export const renameInChanges = renameIn<Change[]>;

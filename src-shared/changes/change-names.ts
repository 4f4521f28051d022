import { isRecord } from "../case/check-cells.ts";
import { kindsRenamed, type Rename } from "../case/names.ts";
import { NAME_KINDS } from "../case/tables.ts";
import type { DraftCase, NameKind } from "../case/types.ts";
import type { Change } from "./change.ts";

function kindOfField(field: string): NameKind | undefined {
  return field === "like" ? "supplier" : NAME_KINDS.find((kind) => kind === field);
}

/** Copies a change or the like, passing every name in it, at any depth, through `replace`. */
export function mapNames<Named = Change>(
  change: Named,
  replace: (kind: NameKind, name: string) => string,
): Named {
  const visit = (value: unknown, field: string): unknown => {
    if (Array.isArray(value)) return value.map((item) => visit(item, ""));
    if (isRecord(value))
      return Object.fromEntries(
        Object.entries(value).map(([key, item]) => [key, visit(item, key)]),
      );
    const kind = kindOfField(field);
    return kind && typeof value === "string" ? replace(kind, value) : value;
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

import { TABLE_NAMES } from "../case/tables.ts";
import type { Case } from "../case/types.ts";
import { kindOf, type Change } from "../changes/change.ts";
import { ChangeError } from "../changes/kind.ts";

/** These set each of their fields on its own, so a later change may replace only some. */
const FIELD_BY_FIELD: Change["kind"][] = ["setSupplierTerms", "setOptions"];

/** `null` where a change makes no sense. */
function after(base: Case, changes: readonly Change[]): Case | null {
  try {
    return changes.reduce((data, change) => kindOf(change).apply(data, change), base);
  } catch (error) {
    if (error instanceof ChangeError) return null;
    throw error;
  }
}

function textOf(row: object): string {
  const cells = Object.entries(row).filter(([, cell]) => cell !== undefined);
  return JSON.stringify(cells.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** In any order. Most rows are the very same objects on both sides, and those are not read. */
function isSameTable(one: readonly object[] = [], other: readonly object[] = []): boolean {
  const beyond = (rows: readonly object[], shared: Set<object>): string =>
    rows
      .filter((row) => !shared.has(row))
      .map(textOf)
      .sort()
      .join();
  return one === other || beyond(one, new Set(other)) === beyond(other, new Set(one));
}

function isSameCase(one: Case | null, other: Case | null): boolean {
  if (!one || !other || textOf(one.options) !== textOf(other.options)) return false;
  return TABLE_NAMES.every((table) => isSameTable(one[table], other[table]));
}

/** The changes that still hold: one that later ones have replaced is left out. */
export function changesInForce(base: Case, changes: readonly Change[]): Change[] {
  const end = changes.length > 1 ? after(base, changes) : null;
  if (!end) return [...changes];
  const kept: Change[] = [];
  let data = base;
  changes.forEach((whole, at) => {
    const later = changes.slice(at + 1);
    const isReplaced = (fuller: Change, lesser: Change[]): boolean =>
      !isSameCase(after(data, [fuller]), after(data, lesser)) &&
      isSameCase(after(data, [...lesser, ...later]), end);
    // Only one kind can replace a rule, and a variant may add one for each of many items.
    const stays = whole.kind === "addRule" && later.every(({ kind }) => kind !== "replaceRule");
    if (!stays && isReplaced(whole, [])) return;
    let change = whole;
    if (FIELD_BY_FIELD.includes(whole.kind))
      for (const field of Object.keys(whole).filter((key) => !["kind", "supplier"].includes(key))) {
        const rest = Object.fromEntries(Object.entries(change).filter(([key]) => key !== field));
        if (isReplaced(change, [rest as Change])) change = rest as Change;
      }
    kept.push(change);
    data = kindOf(change).apply(data, change);
  });
  return kept;
}

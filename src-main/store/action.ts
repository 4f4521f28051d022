import { randomUUID } from "node:crypto";
import type { RowSplice } from "#shared/api/api.ts";
import type { DraftCase } from "#shared/case/types.ts";
import { isSameJson, required } from "#shared/collections.ts";
import type { PurchaseRow } from "#shared/import/preview.ts";
import type { Variant } from "#shared/workspace.ts";
import type { CaseFields } from "./cases.ts";
import { applyEdit, type Edit, type Records } from "./edits.ts";
import { splicesBetween } from "./splices.ts";

/** All that one user action can do. It records how to take each part back. */
export class Action {
  readonly #records: Records;
  readonly #inverses: Edit[] = [];

  constructor(records: Records) {
    this.#records = records;
  }

  /** In the order in which to apply them. Empty when the action changed nothing. */
  get undoEdits(): Edit[] {
    return this.#inverses.toReversed();
  }

  addCase(data: DraftCase, notes = ""): string {
    const caseId = this.#records.cases.insert(data, notes);
    this.updateCase(caseId, { state: "open" });
    return caseId;
  }

  updateCase(caseId: string, wanted: Partial<CaseFields>): void {
    const fields = changedFields(required(this.#records.cases.find(caseId)), wanted);
    if (Object.keys(fields).length > 0) this.#apply({ type: "case", caseId, fields });
  }

  spliceRows(caseId: string, all: RowSplice[]): void {
    const splices = all.filter(({ remove, insert }) => remove > 0 || insert.length > 0);
    if (splices.length > 0) this.#apply({ type: "rows", caseId, splices });
  }

  /** Call it last. A revision must never repeat, so `revision` must be a fresh one. */
  nameRevision(caseId: string, revision: string): void {
    this.#records.cases.revise(caseId, revision);
  }

  /** Gives a case the tables, units and options of `after`. `before` is its stored draft. */
  replaceData(caseId: string, before: DraftCase, after: DraftCase): void {
    const { currency, unit, options } = after;
    this.updateCase(caseId, { currency, unit, options });
    this.spliceRows(caseId, splicesBetween(before, after));
  }

  setPurchasesToday(caseId: string, rows: PurchaseRow[]): void {
    if (!isSameJson(rows, this.#records.cases.purchasesToday(caseId)))
      this.#apply({ type: "purchasesToday", caseId, rows });
  }

  addVariant(caseId: string, { parentId, name, notes, changes }: Omit<Variant, "id">): string {
    const id = randomUUID();
    const position = this.#records.variants.nextPosition(caseId);
    const variant = { id, caseId, parentId, position, name, notes, changes };
    this.#apply({ type: "putVariant", variant });
    return id;
  }

  updateVariant(id: string, wanted: Partial<Pick<Variant, "name" | "notes" | "changes">>): void {
    const old = required(this.#records.variants.find(id));
    const fields = changedFields(old, wanted);
    if (Object.keys(fields).length > 0)
      this.#apply({ type: "putVariant", variant: { ...old, ...fields } });
  }

  /** With its own variants. */
  removeVariant(id: string): void {
    const { variants } = this.#records;
    const doomed = new Set([id]);
    for (const variant of variants.of(required(variants.find(id)).caseId))
      if (variant.parentId !== null && doomed.has(variant.parentId)) doomed.add(variant.id);
    for (const each of [...doomed].reverse()) this.#apply({ type: "removeVariant", id: each });
  }

  #apply(edit: Edit): void {
    this.#inverses.push(applyEdit(this.#records, edit));
  }
}

function changedFields<Fields extends object>(
  old: Fields,
  wanted: Partial<Fields>,
): Partial<Fields> {
  const changed = Object.entries(wanted).filter(
    ([key, value]) => value !== undefined && !isSameJson(value, old[key as keyof Fields]),
  );
  return Object.fromEntries(changed) as Partial<Fields>;
}

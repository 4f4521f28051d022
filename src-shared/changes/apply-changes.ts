import { checkDraft } from "../case/check-case.ts";
import { namesIn, unknownNameMessage } from "../case/names.ts";
import { didYouMean, isError } from "../case/problems.ts";
import { completed, EACH, type Case, type NameKind } from "../case/types.ts";
import { mapNames } from "./change-names.ts";
import { kindOf, type Change } from "./change.ts";
import { keepPast } from "./keep-past.ts";
import { ChangeError } from "./kind.ts";

export interface ChangeFault {
  /** The change's position in the list, counted from 0. */
  index: number;
  message: string;
}

/** A variant with a faulty change has no case: it is flagged, never solved without the change. */
export type Applied = { case: Case; faults: [] } | { case: null; faults: ChangeFault[] };

export function applyChanges(base: Case, changes: readonly Change[]): Applied {
  if (changes.length === 0) return { case: base, faults: [] };
  const faults: ChangeFault[] = [];
  const stages: Case[] = [];
  let data = completed(base);
  changes.forEach((change, index) => {
    try {
      checkNames(data, change);
      data = kindOf(change).apply(data, change);
    } catch (error) {
      if (!(error instanceof ChangeError)) throw error;
      faults.push({ index, message: error.message });
    }
    stages.push(data);
  });
  if (faults.length > 0) return { case: null, faults };

  // Only the end must be sound: a new price may undercut old breaks that the next change replaces.
  const checked = checkDraft(keepPast(completed(base), data));
  if (checked.case) return { case: checked.case, faults: [] };
  const index = stages.findLastIndex((stage) => checkDraft(stage).case !== null) + 1;
  const messages = checked.problems.filter(isError).map(({ column, message }) => {
    const cause = message
      .replace(/ \(row \d+\)/, "")
      .replace(/\b([Rr])ow \d+/, (_, r) => (r === "R" ? "Another row" : "another row"));
    return column ? `${column}: ${cause}` : cause;
  });
  return { case: null, faults: [...new Set(messages)].map((message) => ({ index, message })) };
}

/** For changes that the program itself made for this case. */
export function withChanges(base: Case, ...changes: Change[]): Case {
  const applied = applyChanges(base, changes);
  if (!applied.case) throw new ChangeError(applied.faults.map((fault) => fault.message).join(" "));
  return applied.case;
}

const MAY_BRING_IN: Partial<Record<Change["kind"], NameKind[]>> = {
  setOffers: ["supplier", "ingredient"],
  setSupplierTerms: ["group"],
};

function checkNames(data: Case, change: Change): void {
  const names = namesIn(data);
  const isRule = "rule" in change;
  mapNames(change, (kind, name, field) => {
    // A deal's goods are of either kind, and the check of the whole case holds them to that.
    const isGoods = field === "counts" || field === "paysOn";
    const mayBeNew = isGoods || kind === "currency" || MAY_BRING_IN[change.kind]?.includes(kind);
    if (mayBeNew || names[kind].has(name) || (isRule && name === EACH)) return name;
    throw new ChangeError(unknownNameMessage(kind, name) + didYouMean(name, names[kind]));
  });
}

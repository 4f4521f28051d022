import { checkCase } from "../../src-shared/case/check-case.ts";
import { namesIn } from "../../src-shared/case/names.ts";
import { applyChanges } from "../../src-shared/changes/apply-changes.ts";
import type { Change } from "../../src-shared/changes/change.ts";
import { distinct } from "../../src-shared/collections.ts";
import { formatterFor } from "../../src-shared/format.ts";
import { changesOf } from "../../src-shared/workspace.ts";
import { colourAt } from "./supplier-colours.ts";
import { theme } from "./theme.svelte.ts";
import { workspace } from "./workspace.svelte.ts";

/** All that follows from the selected case and variant without a solve. */
class ScenarioState {
  readonly summary = $derived(workspace.cases.find(({ id }) => id === workspace.selected?.caseId));
  /** `undefined` when the baseline is selected. */
  readonly variant = $derived(
    this.summary?.variants.find(({ id }) => id === workspace.selected?.variantId),
  );
  /** The tables as they are stored, faults and all. */
  readonly draft = $derived(workspace.stored?.data ?? null);

  readonly #checked = $derived(this.draft && checkCase(this.draft));
  /** The case without any change; `null` while it has an error. */
  readonly baseline = $derived(this.#checked?.case ?? null);
  readonly problems = $derived(this.#checked?.problems ?? []);

  // Every action returns new objects. Passing through text keeps the rest from being redone.
  readonly #changesText = $derived(
    JSON.stringify(changesOf(this.summary?.variants ?? [], this.variant?.id ?? null)),
  );
  /** The changes of the variant's ancestors, then its own. */
  readonly changes = $derived(JSON.parse(this.#changesText) as Change[]);
  /** How many of `changes` belong to ancestors. */
  readonly inherited = $derived(this.changes.length - (this.variant?.changes.length ?? 0));

  readonly #applied = $derived(this.baseline && applyChanges(this.baseline, this.changes));
  /** The baseline with `changes` made; `null` while there is an error or a fault. */
  readonly case = $derived(this.#applied?.case ?? null);
  /** Each fault's `index` is a position in `changes`. */
  readonly faults = $derived(this.#applied?.faults ?? []);

  /** Differs whenever the answer may. */
  readonly key = $derived(
    [workspace.stored?.id, workspace.stored?.revision, this.variant?.id, this.#changesText].join(),
  );

  readonly format = $derived(
    formatterFor(this.draft ?? { currency: "", unit: "" }, navigator.language),
  );

  /** The baseline's come first, so that a variant's new supplier takes nobody's colour. */
  readonly #suppliers = $derived(
    distinct([this.draft, this.case].flatMap((data) => (data ? [...namesIn(data).supplier] : []))),
  );

  /** The supplier's colour on every screen, as six-digit hex. */
  colourOf(supplier: string): string {
    return colourAt(this.#suppliers.indexOf(supplier), theme.dark);
  }
}

export const scenario = new ScenarioState();

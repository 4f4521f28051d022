import { checkDraft } from "#shared/case/check-case.ts";
import { namesIn } from "#shared/case/names.ts";
import { TABLE_NAMES } from "#shared/case/tables.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { distinct, sum } from "#shared/collections.ts";
import { formatterFor } from "#shared/format.ts";
import { changesOf, type StoredCase } from "#shared/workspace.ts";
import { navigation } from "./navigation.svelte.ts";
import { colourAt } from "./supplier-colours.ts";
import { theme } from "./theme.svelte.ts";
import { workspace } from "./workspace.svelte.ts";

/** From this many rows, checking and solving after each edit would get in the way of typing. */
const LARGE_CASE_ROWS = 3000;
const PAUSE_MILLISECONDS = 700;

/** All that follows from the selected case and variant without a solve. */
class ScenarioState {
  readonly summary = $derived(workspace.cases.find(({ id }) => id === workspace.selected?.caseId));
  /** `undefined` when the baseline is selected. */
  readonly variant = $derived(
    this.summary?.variants.find(({ id }) => id === workspace.selected?.variantId),
  );
  /** The tables as they are stored, faults and all. */
  readonly draft = $derived(workspace.stored?.data ?? null);

  /** While a large case is open on Data, it is checked only in pauses, and is not solved. */
  readonly editingLarge = $derived(
    navigation.tab === "data" &&
      sum(TABLE_NAMES, (table) => this.draft?.[table].length ?? 0) >= LARGE_CASE_ROWS,
  );
  #held = $state.raw<StoredCase | null>(null);
  #pause: ReturnType<typeof setTimeout> | undefined;
  /** The tables that `problems` and `baseline` speak of: `draft`, unless the checks are postponed. */
  readonly checkedDraft = $derived(
    this.editingLarge && this.#held && this.#held.id === workspace.stored?.id
      ? this.#held.data
      : this.draft,
  );

  readonly #checked = $derived(this.checkedDraft && checkDraft(this.checkedDraft));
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

  /** Call on each key press or edit in a grid. */
  postponeChecks(): void {
    this.#held ??= workspace.stored;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => (this.#held = null), PAUSE_MILLISECONDS);
  }

  /** The supplier's colour on every screen, as six-digit hex. */
  colourOf(supplier: string): string {
    return colourAt(this.#suppliers.indexOf(supplier), theme.dark);
  }
}

export const scenario = new ScenarioState();

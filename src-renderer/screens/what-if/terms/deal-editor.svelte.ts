import type { Deal } from "#shared/case/deals.ts";
import type { Tier } from "#shared/case/schedules.ts";
import type { Case } from "#shared/case/types.ts";
import { isSameJson, required } from "#shared/collections.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { supplierOf } from "#shared/comparison/answer-sentence.ts";
import type { TierEditor } from "#renderer/charts/curve/tier-edits.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { makeChange } from "../changes/make-change.ts";
import { dealChange, dealIn, lookOf, paymentsOf, withCorners, type Payment } from "./deal-curve.ts";

/** The deal on screen in place of the discount curve, and an edit of it that is not stored yet. */
export class DealEditor implements TierEditor {
  readonly #on: () => { data: Case; supplier: string };
  /** It lapses with the next change, which may be about another deal. */
  #chosen = $state.raw<{ supplier: string; name?: string; after: unknown } | null>(null);
  #pays = $state<Payment>();
  draft = $state.raw<Deal | null>(null);
  /** The newest edit on its way to the store. */
  #sent: Deal | null = null;

  readonly #lastBent = $derived.by(() => {
    const { supplier } = this.#on();
    const change = scenario.changes.findLast((each) => supplierOf(each) === supplier);
    if (change?.kind === "setDeal") return { name: change.deal };
    return change?.kind === "setSchedule" || change?.kind === "matchSupplier" ? {} : undefined;
  });

  /** `undefined` while the discount curve is shown. A supplier with only deals opens on its first. */
  readonly #stored = $derived.by(() => {
    const { data, supplier } = this.#on();
    const [chosen, index] = [this.#chosen, indexOf(data)];
    const holds =
      chosen?.supplier === supplier && (chosen.after === scenario.changes || !this.#lastBent);
    const wish: { name?: string } | undefined = holds ? chosen : this.#lastBent;
    if (wish) return dealIn(data, supplier, wish.name);
    return index.schedulesOf(supplier).length > 0 ? undefined : index.dealsOf(supplier)[0];
  });
  readonly deal = $derived(this.#stored && (this.draft ?? this.#stored));

  readonly look = $derived.by(() => {
    if (!this.#stored) return undefined;
    const payments = paymentsOf(this.#stored);
    const pays = payments.find((each) => each === this.#pays) ?? payments[0] ?? this.#pays;
    return lookOf(this.#stored, pays ?? "rate");
  });

  constructor(on: () => { data: Case; supplier: string }) {
    this.#on = on;
  }

  /** Without a name, the discount curve. */
  choose(name?: string): void {
    this.#chosen = { supplier: this.#on().supplier, name, after: scenario.changes };
  }

  bend(pays: Payment): void {
    this.#pays = pays;
  }

  preview(tiers: Tier[] | null): void {
    this.draft = tiers ? this.#withTiers(tiers) : this.#sent;
  }

  store(tiers: Tier[]): void {
    void this.#store(this.#withTiers(tiers));
  }

  #withTiers(tiers: Tier[]): Deal {
    return withCorners(required(this.#sent ?? this.#stored), tiers, required(this.look));
  }

  async #store(deal: Deal): Promise<void> {
    const [before, after] = [required(this.#sent ?? this.#stored), deal].map(dealChange);
    if (isSameJson(before, after)) return this.preview(null);
    this.#pays = this.look?.pays;
    this.draft = this.#sent = deal;
    await makeChange(dealChange(deal));
    if (this.#sent === deal) this.#sent = null;
    if (this.draft === deal) this.draft = null;
  }
}

import { ROLES, type Role } from "#shared/brief/brief.ts";
import type { Change } from "#shared/changes/change.ts";
import { roundsWith, type OfferValue, type Round, type Side } from "#shared/negotiation/rounds.ts";
import { profitGain, salesIn } from "#shared/negotiation/sales.ts";
import type { Sales } from "#shared/negotiation/sales.ts";
import { DEFAULT_SPLIT } from "#shared/negotiation/types.ts";
import { changesOf, type Variant } from "#shared/workspace.ts";
import { analysis } from "./analysis.ts";
import { answer } from "./answer.svelte.ts";
import { counterpart } from "./counterpart.svelte.ts";
import { preferences } from "./preferences.svelte.ts";
import { scenario } from "./scenario.svelte.ts";
import { Valuations, type Valued } from "./valued.svelte.ts";

/** The variant that is picked for a role, or else what the room proposes for it. */
export interface Position {
  role: Role;
  /** The id that is picked. It outlives its variant. */
  id?: string;
  variant?: Variant;
  changes?: Change[];
}

/** All that Negotiate knows about one supplier, measured from the baseline. Make it in a component. */
export class Talks {
  readonly supplier = $derived(counterpart.name);
  readonly margin = $derived(counterpart.brief.margin);
  /** The buyer's part of the joint gain. */
  readonly split = $derived.by(() => {
    const stored = Number(preferences.get("split"));
    return stored >= 0 && stored <= 1 ? stored : DEFAULT_SPLIT;
  });
  readonly today = $derived(
    answer.start
      ? salesIn(answer.start.data, answer.start.plan, this.supplier)
      : { volume: 0, net: 0 },
  );

  readonly roomQuery = analysis(
    "negotiate.room",
    () => {
      const { supplier, margin, split } = this;
      return margin === undefined ? null : { supplier, margin, split };
    },
    { ofBaseline: true },
  ).follow();
  readonly room = $derived(
    this.roomQuery.value?.state === "ready" ? this.roomQuery.value : undefined,
  );
  readonly isProposing = $derived(this.margin !== undefined && this.roomQuery.state === "working");

  readonly positions = $derived(
    ROLES.map((role): Position => {
      const id = counterpart.brief.picks[role];
      if (id === undefined) return { role, changes: this.room?.positions[role]?.changes };
      const variants = scenario.summary?.variants ?? [];
      const variant = variants.find((each) => each.id === id);
      return { role, id, variant, changes: variant && changesOf(variants, id) };
    }),
  );

  readonly allRounds = $derived(scenario.summary?.kept?.rounds ?? []);
  readonly rounds = $derived(roundsWith(this.allRounds, this.supplier));
  /** Those since the last agreement. */
  readonly open = $derived(this.rounds.filter(({ closed }) => !closed));

  readonly #valuations = new Valuations(
    () => this.supplier,
    () => [...this.positions, ...this.open].map(({ changes }) => changes),
  );

  valued(terms: { changes?: Change[] } | undefined): Valued | undefined {
    return this.#valuations.of(terms?.changes);
  }

  position(role: Role): Valued | undefined {
    return this.valued(this.positions.find((each) => each.role === role));
  }

  last(side: Side): Round | undefined {
    return this.open.findLast((round) => round.side === side);
  }

  figuresOf(round: Round): OfferValue | undefined {
    return round.closed ? round.closed.value : this.valued(round)?.figures;
  }

  profitGainOf(sales: Sales): number | undefined {
    return this.margin === undefined ? undefined : profitGain(this.today, sales, this.margin);
  }

  chooseSplit(split: number): void {
    preferences.set("split", String(split));
  }
}

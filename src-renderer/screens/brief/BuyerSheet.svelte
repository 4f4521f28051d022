<!-- @component The buyer's own page. -->
<script lang="ts">
  import { ROLE_LABELS } from "#shared/brief/brief.ts";
  import { revenueFromGoods } from "#shared/brief/gain.ts";
  import { scheduleChanges } from "#shared/brief/terms.ts";
  import { quotedAmount } from "#shared/case/booked-spend.ts";
  import { indexOf } from "#shared/case/case-index.ts";
  import { unitsOf } from "#shared/case/currency.ts";
  import type { Case } from "#shared/case/types.ts";
  import { businessIn } from "#shared/comparison/compare-plans.ts";
  import type { LeverageRow, ResponseCurve } from "#shared/leverage/types.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import { roomSentence } from "#shared/negotiation/room-text.ts";
  import { answer, type Start } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { limitCell } from "../leverage/cells.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import type { Talks } from "#renderer/state/talks.svelte.ts";
  import { axisTitle, today } from "./sheet-text.ts";
  import SheetPositions, { type SheetColumn } from "./SheetPositions.svelte";
  import SheetShares from "./SheetShares.svelte";
  import { talkingPoints } from "./talking-points.ts";
  import TermsChart, { type TermsLine } from "./TermsChart.svelte";

  interface Props {
    talks: Talks;
    start: Start;
    row?: LeverageRow;
    curve?: ResponseCurve;
  }

  let { talks, start, row, curve }: Props = $props();
  const { plan, data } = $derived(start);
  const picks = $derived(
    talks.positions.map((position) => {
      const valued = talks.valued(position);
      const missing = position.id ? "Its variant was deleted" : "Not picked";
      const { role } = position;
      return {
        role,
        label: ROLE_LABELS[role],
        valued,
        missing,
        terms: valued?.terms,
        plan: valued?.plan,
      };
    }),
  );
  const offers = $derived<SheetColumn[]>(
    [
      { label: "Their last offer", valued: talks.valued(talks.last("theirs")) },
      { label: "Our last offer", valued: talks.valued(talks.last("ours")) },
    ].filter(({ valued }) => valued),
  );
  const LINES = {
    opening: { colour: "#0072b2" },
    target: { colour: "#009e73", dash: "7 3" },
    walkAway: { colour: "#d55e00", dash: "2 2" },
  };
  const { format } = $derived(answer);
  const { supplier, notes, margin } = $derived(counterpart.brief);
  const business = $derived(plan.suppliers.find((each) => each.supplier === supplier));
  const points = $derived([
    ...(talks.room ? [roomSentence(talks.room, format)] : []),
    ...(row ? talkingPoints(row, curve, format) : []),
  ]);
  const extras = $derived((business?.fixedCost ?? 0) + (business?.orderCost ?? 0));
  const unproved = $derived(
    [plan, ...[...picks, ...offers].map(({ valued }) => valued?.plan)].some(
      (each) => each?.status === "feasible",
    ),
  );

  /** One schedule is charted: the first that an ask changes, or else the supplier's first. */
  const charted = $derived(
    picks
      .flatMap(({ terms }) => (terms ? scheduleChanges(data, terms.asked, supplier) : []))
      .find(({ asked }) => asked)?.asked ?? indexOf(data).schedulesOf(supplier)[0],
  );
  const lines = $derived.by((): TermsLine[] => {
    const lineIn = (
      terms: Case,
      priced: PricedPlan,
      look: Omit<TermsLine, "tiers">,
    ): TermsLine[] => {
      const schedule = indexOf(terms).schedule(supplier, charted?.plant);
      if (indexOf(terms).isExcluded(supplier) || (schedule && schedule.basis !== charted?.basis))
        return [];
      const bought = businessIn(priced, supplier, charted?.plant);
      const asQuoted = quotedAmount(terms, { supplier, plant: charted?.plant, basis: "spend" });
      const spend = asQuoted(bought?.contractVolume ?? 0);
      const amount = charted?.basis === "spend" ? spend : bought?.contractQuantity;
      return [{ ...look, tiers: schedule?.tiers ?? [], amount }];
    };
    return [
      ...lineIn(data, plan, { label: "Now", colour: "var(--muted)" }),
      ...picks.flatMap(({ role, terms, plan }) =>
        terms && plan && scheduleChanges(data, terms.asked, supplier).length > 0
          ? lineIn(terms.asked, plan, { label: ROLE_LABELS[role], ...LINES[role] })
          : [],
      ),
    ];
  });
</script>

{#snippet figure(label: string, value: string, note: string)}
  <div>
    <dt>{label}</dt>
    <dd>{value}</dd>
    <dd>{note}</dd>
  </div>
{/snippet}

<header>
  <div>
    <h2>Brief: {supplier}</h2>
    <p class="muted">{scenario.summary?.name} / Baseline</p>
  </div>
  <p><strong>Internal: do not hand over</strong><br />{today()}</p>
</header>

<section>
  <h3>Where we stand</h3>
  <dl class="figures">
    {@render figure(
      "Its volume",
      format.money(business?.volume ?? 0),
      `${format.share(business?.share ?? 0)} of what we buy`,
    )}
    {@render figure(
      "Its revenue",
      format.money(revenueFromGoods(plan, supplier)),
      extras > 0
        ? `after discount, without ${format.money(extras)} fixed`
        : `after ${format.money((business?.volume ?? 0) - revenueFromGoods(plan, supplier))} of discount`,
    )}
    {@render figure(
      "Captive",
      row ? limitCell(row.captive, "≥", format).text : "…",
      "volume that it keeps anyway",
    )}
    {@render figure(
      "At most",
      row ? limitCell(row.most, "≤", format).text : "…",
      "volume that it could win",
    )}
  </dl>
</section>

<div class="halves">
  <section>
    <h3>Shares now</h3>
    <SheetShares {plan} {supplier} />
  </section>
  {#if charted}
    <section>
      <h3>
        Its discount {charted.plant === undefined ? "for the company" : `at ${charted.plant}`}
      </h3>
      <TermsChart
        label="Its discount now and in each position. A dot marks what we buy."
        axis="{axisTitle(charted.basis, unitsOf(data, supplier))} (a dot is what we buy)"
        {lines}
      />
    </section>
  {/if}
</div>

<section>
  <h3>What we ask, and what it gains</h3>
  <SheetPositions name="Positions" {start} columns={picks} />
</section>

{#if offers.length > 0}
  <section>
    <h3>On the table</h3>
    <SheetPositions name="On the table" {start} columns={offers} />
  </section>
{/if}

{#if points.length > 0}
  <section>
    <h3>Arguments</h3>
    <ul>
      {#each points as point (point)}<li>{point}</li>{/each}
    </ul>
  </section>
{/if}

{#if notes.trim()}
  <section>
    <h3>Notes</h3>
    <p class="notes" dir="auto">{notes}</p>
  </section>
{/if}

<footer>
  Savings and gains are against the baseline, which is the best plan on current terms. Volume is
  before discount.
  {#if data.periods.length > 0}Figures are for {data.periods[0]?.period} to {data.periods.at(-1)
      ?.period}.{/if}
  {#if margin !== undefined}Profit assumes a margin of {format.percent(margin)}.{/if}
  {#if unproved}Not every plan is proved best: savings are ranges, and shares are those of the best
    plan found.{/if}
</footer>

<style>
  ul {
    padding-left: 16px;
    list-style: disc;
  }
  .notes {
    white-space: pre-wrap;
  }
</style>

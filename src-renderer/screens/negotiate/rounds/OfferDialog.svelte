<!-- @component Logs an offer, or edits one. Its terms are typed, dragged, or taken from a variant. -->
<script lang="ts">
  import X from "@lucide/svelte/icons/x";
  import { untrack } from "svelte";
  import { ROLE_LABELS } from "#shared/brief/brief.ts";
  import { indexOf } from "#shared/case/case-index.ts";
  import { exchangeRateOf } from "#shared/case/currency.ts";
  import { describeChange, type Change } from "#shared/changes/change.ts";
  import { isOfferOf, type Round, type Side } from "#shared/negotiation/rounds.ts";
  import { changesOf } from "#shared/workspace.ts";
  import CurveChart from "#renderer/charts/curve/CurveChart.svelte";
  import Button from "#renderer/components/Button.svelte";
  import Dialog from "#renderer/components/Dialog.svelte";
  import { allOr } from "#renderer/components/option.ts";
  import Segmented from "#renderer/components/Segmented.svelte";
  import Select from "#renderer/components/Select.svelte";
  import type { Start } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import Warning from "../../brief/Warning.svelte";
  import { curveOf } from "../../what-if/terms/curve-of.ts";
  import TierTable from "../../what-if/terms/TierTable.svelte";
  import type { Talks } from "#renderer/state/talks.svelte.ts";
  import { logRound, todaysDate } from "./log.ts";
  import { OfferDraft } from "./offer-draft.svelte.ts";
  import OfferTerms from "./OfferTerms.svelte";

  interface Props {
    talks: Talks;
    start: Start;
    /** The round to edit. */
    round?: Round;
    /** A quote of theirs that has just been imported. */
    variantId?: string;
    onclose(): void;
  }

  let props: Props = $props();
  const { talks, start, round, variantId } = untrack(() => ({ ...props }));
  const { supplier } = talks;
  const SIDES = [
    { value: "theirs", label: "Their offer" },
    { value: "ours", label: "Your offer" },
  ] as const;

  interface Source {
    key: string;
    label: string;
    changes?: Change[];
  }
  const variants = scenario.summary?.variants ?? [];
  const all: Source[] = [
    { key: "this", label: "This offer", changes: round?.changes },
    { key: "today", label: "Today's terms", changes: [] },
    { key: "theirs", label: "Their last offer", changes: talks.last("theirs")?.changes },
    { key: "ours", label: "Your last offer", changes: talks.last("ours")?.changes },
    ...talks.positions.map(({ role, changes }) => ({
      key: role,
      label: ROLE_LABELS[role],
      changes,
    })),
    ...variants.map(({ id, name }) => ({ key: id, label: name, changes: changesOf(variants, id) })),
  ];
  const ownOf = ({ changes = [] }: Source): Change[] =>
    changes.filter((x) => isOfferOf(supplier, x));
  const sources = all.filter(
    (each) => each.key === "today" || each.key === variantId || ownOf(each).length > 0,
  );

  const firstSide = variantId || talks.open.at(-1)?.side === "ours" ? "theirs" : "ours";
  const sourceFor = (by: Side): Source | undefined =>
    [round && "this", variantId, by, by === "ours" ? "opening" : "ours", "today"]
      .map((key) => sources.find((each) => each.key === key))
      .find(Boolean);
  let side = $state<Side>(round?.side ?? firstSide);
  let source = $state.raw(sourceFor(round?.side ?? firstSide));
  let date = $state(round?.date ?? todaysDate());
  let note = $state(round?.note ?? "");
  let untouched = untrack(() => (source ? ownOf(source) : []));
  const draft = new OfferDraft(start.data, supplier, untouched);

  function startFrom(chosen: Source | undefined): void {
    source = chosen;
    draft.startFrom((untouched = chosen ? ownOf(chosen) : []));
  }

  function chooseSide(by: Side): void {
    const follows = draft.changes === untouched && source === sourceFor(side);
    side = by;
    if (follows) startFrom(sourceFor(by));
  }

  const { plants } = indexOf(start.data);
  const curve = $derived(
    curveOf(draft.schedule, { data: draft.data, earlier: start.data, plan: start.plan }),
  );
  const { volume } = talks.position("target")?.figures ?? talks.today;
  const spend = (volume || start.plan.cost / 10 || 1) / exchangeRateOf(start.data, supplier);
  const leftOut = $derived((source?.changes?.length ?? 0) - (source ? ownOf(source).length : 0));
</script>

<Dialog
  title={round ? "Edit the offer" : "Log an offer"}
  submit={round ? "Keep it" : "Log it"}
  canSubmit={!draft.fault && /^\d{4}-/.test(date)}
  width={860}
  onsubmit={() =>
    logRound({ supplier, side, date, note: note.trim(), changes: draft.changes }, round)}
  onclose={props.onclose}
>
  <div class="row">
    <Segmented label="Whose offer" options={SIDES} value={side} onchange={chooseSide} />
    <input type="date" aria-label="Date" required bind:value={date} />
    <span class="muted">Start from</span>
    <Select
      label="Start from"
      value={source}
      options={sources.map((each) => ({ value: each, label: each.label }))}
      onchange={startFrom}
    />
  </div>
  {#if leftOut > 0}
    <Warning text="Only {supplier}'s own terms are taken. The other changes are left out." />
  {/if}

  <div class="parts">
    <div class="stack">
      {#if plants.length > 1}
        <div class="row">
          <Segmented label="Schedule" options={allOr("Company", plants)} bind:value={draft.plant} />
        </div>
      {/if}
      <div class="curve"><CurveChart {curve} ghostLabel="Baseline" editor={draft} /></div>
    </div>
    <div class="stack tiers">
      <Select
        label="Tiers count"
        value={draft.schedule.basis}
        options={[
          { value: "quantity", label: "Tiers by quantity" },
          { value: "spend", label: "Tiers by spend" },
        ] as const}
        onchange={(basis) => draft.setBasis(basis, start.plan)}
      />
      <TierTable {curve} editor={draft} />
    </div>
  </div>
  <OfferTerms {draft} {spend} />

  <ul aria-label="The offer">
    {#each draft.changes as change, at (at)}
      {@const sentence = describeChange(change, scenario.format)}
      <li>
        <span>{sentence}</span>
        <Button look="quiet" icon={X} label="Remove: {sentence}" onclick={() => draft.remove(at)} />
      </li>
    {:else}
      <li class="muted">Today's terms, with no change.</li>
    {/each}
  </ul>
  {#if draft.fault}<Warning text={draft.fault} />{/if}
  <input dir="auto" aria-label="Note" placeholder="A note, such as who said it" bind:value={note} />
</Dialog>

<style>
  .parts {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3);
  }
  .parts > :first-child {
    flex: 1 1 280px;
  }
  .tiers {
    flex: 0 1 240px;
    gap: var(--space-2);
    max-height: 280px;
  }
  .curve {
    display: grid;
    height: 230px;
  }
  ul {
    max-height: 120px;
    padding: 2px var(--space-2);
    overflow-y: auto;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  li {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: var(--control);
    overflow-wrap: anywhere;
  }
</style>

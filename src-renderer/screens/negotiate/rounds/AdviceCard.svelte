<!-- @component Their latest offer: take it or not, why, and what to reply. -->
<script lang="ts">
  import { adviceOn, type Advice } from "#shared/negotiation/advice.ts";
  import {
    changesPaymentDays,
    paidText,
    tightestTierText,
  } from "#shared/negotiation/fine-print.ts";
  import type { Round } from "#shared/negotiation/rounds.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import { analysis } from "#renderer/state/analysis.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import Progress from "#renderer/components/Progress.svelte";
  import Packages from "../Packages.svelte";
  import type { Talks } from "#renderer/state/talks.svelte.ts";
  import { agree, logRound, todaysDate } from "./log.ts";

  let { talks, round }: { talks: Talks; round: Round } = $props();
  const VERDICTS: Record<Advice["verdict"], string> = {
    take: "Take it.",
    counter: "Not yet: ask for more.",
    refuse: "Do not take it.",
    unclear: "It is better than no deal.",
  };
  const { supplier, margin, open } = $derived(talks);
  const offer = $derived(talks.valued(round));
  const earlier = $derived(open.slice(0, open.indexOf(round)));
  const isAnswered = $derived(open.at(-1) !== round);
  const ours = $derived(talks.last("ours"));
  const others = $derived({
    theirsBefore: talks.valued(earlier.findLast(({ side }) => side === "theirs")),
    ours: talks.valued(earlier.findLast(({ side }) => side === "ours")),
    opening: talks.position("opening"),
    target: talks.position("target"),
    walkAway: talks.position("walkAway"),
  });
  const advice = $derived.by(() => {
    const figures = offer?.figures;
    const all = Object.entries(others);
    if (!figures || talks.isProposing || all.some(([, each]) => each?.solving)) return undefined;
    const savings = Object.fromEntries(all.map(([key, at]) => [key, at?.figures?.saving.value]));
    // What a longer wait costs them is not known, so their profit would be overstated.
    const theirGain = changesPaymentDays(round.changes) ? undefined : talks.profitGainOf(figures);
    return adviceOn({ ...savings, theirs: figures.saving.value, theirGain }, answer.format);
  });

  const finePrint = $derived.by(() => {
    const { start, format } = answer;
    if (!start || !offer?.plan || !offer.terms || advice?.verdict === "refuse") return [];
    const deal = { data: offer.terms.asked, plan: offer.plan };
    return [
      tightestTierText(deal, supplier, format),
      paidText(start.plan, deal.plan, format),
    ].filter(Boolean);
  });

  const saving = $derived(isAnswered || !advice?.reply || advice.reply <= 0 ? null : advice.reply);
  const query = analysis(
    "negotiate.reply",
    () => (saving === null ? null : { supplier, theirs: round.changes, saving, margin }),
    { ofBaseline: true },
  ).follow();
  const reply = $derived(query.value?.state === "ready" ? query.value : undefined);

  function logReply(): void {
    if (!reply) return;
    const date = todaysDate() > round.date ? todaysDate() : round.date;
    void logRound({ supplier, side: "ours", date, note: "", changes: reply.changes });
  }
</script>

<Card title="Their latest offer">
  {#snippet actions()}
    <Button
      look={advice?.verdict === "take" ? "primary" : "plain"}
      title="Makes its terms part of the baseline. Undo takes that back."
      disabled={!advice}
      onclick={() => agree(talks, round)}
    >
      {isAnswered ? "Agreed on theirs" : "Agreed"}
    </Button>
  {/snippet}
  {#if advice}
    <div role="status" aria-label="Advice">
      <p class="verdict">{VERDICTS[advice.verdict]}</p>
      <p>
        {advice.why.join(" ")}
        {#if advice.verdict === "unclear"}Give its margin, or pick a target, to see how good it is.{/if}
        {#if !offer?.figures?.saving.proved}This rests on plans that are not proved best.{/if}
      </p>
      {#if finePrint.length > 0}<p class="muted fine">{finePrint.join(" ")}</p>{/if}
    </div>
    {#if isAnswered}
      <p class="muted">You have replied. Log their answer when it comes.</p>
      <div>
        <Button disabled={!talks.valued(ours)?.figures} onclick={() => ours && agree(talks, ours)}>
          Agreed on yours
        </Button>
      </div>
    {:else if reply}
      <Packages
        label="Reply"
        rows={[{ ...reply, label: "Proposed reply", name: "reply" }]}
        {talks}
      />
      <div><Button onclick={logReply}>Log it as your offer</Button></div>
    {:else if query.value && "reason" in query.value}
      <p class="muted">{query.value.reason}</p>
    {:else if saving !== null}
      <Progress analysis={query} label="Working out a reply" captioned />
    {/if}
  {:else if offer?.fault}
    <p class="bad">{offer.fault}</p>
  {:else}
    <div class="row">
      <span class="muted">Finding its plan…</span>
      {#if offer?.solving}<Button look="quiet" onclick={() => offer.finish()}>
          Good enough
        </Button>{/if}
    </div>
  {/if}
</Card>

<style>
  .fine {
    margin-top: var(--space-2);
  }
  .verdict {
    font-size: var(--text-large);
    font-weight: 600;
  }
</style>

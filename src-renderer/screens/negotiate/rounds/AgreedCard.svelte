<!-- @component The last agreement, and what it is worth if demand turns out otherwise. -->
<script lang="ts">
  import type { Change } from "#shared/changes/change.ts";
  import { tidy } from "#shared/collections.ts";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import { listOf } from "#shared/format.ts";
  import { heldWorth } from "#shared/negotiation/fine-print.ts";
  import { savingBetween } from "#shared/result.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import { openVariant } from "../../leverage/open-variant.ts";
  import { Valuations } from "#renderer/state/valued.svelte.ts";
  import type { Entry } from "./log.ts";

  let { supplier, entry }: { supplier: string; entry: Entry } = $props();
  const { format } = $derived(answer);
  const before = $derived(entry.round.closed?.before ?? []);
  let move = $state(-0.1);
  const world = $derived<Change[]>([{ kind: "scaleDemand", factor: tidy(1 + move) }]);
  const sides = $derived([[...world, ...before], world]);
  const valuations = new Valuations(
    () => supplier,
    () => [...sides, before],
  );
  const [without, withDeal] = $derived(sides.map((changes) => valuations.of(changes)));
  const worth = $derived(
    without?.plan && withDeal?.plan && savingBetween(without.plan, withDeal.plan),
  );
  const held = $derived.by(() => {
    const [now, old] = [answer.start, valuations.of(before)];
    if (!now || !old?.plan || !old.terms || !without?.terms || !withDeal?.terms) return undefined;
    const noDeal = { data: old.terms.asked, plan: old.plan, world: without.terms.asked };
    return heldWorth(noDeal, { ...now, world: withDeal.terms.asked }, supplier, format);
  });
</script>

<Card title="Agreed">
  <p>
    <strong class="headline">
      {#if entry.figures}
        It saves you {estimateText(entry.figures.saving, format)} against the terms before it.
      {/if}
    </strong>
    Its terms are part of the baseline, so the next supplier is negotiated from there. {#if counterpart.brief.margin !== undefined}The
      margin above is what the deal leaves {supplier}.{/if}
  </p>
  <div class="row">
    If demand moves by
    <NumberField
      label="Change in demand"
      percent
      min={-0.99}
      max={9}
      step={0.05}
      width="72px"
      bind:value={move}
    />
    <span role="status" aria-label="What the deal is worth">
      {#if worth}
        the deal is worth <strong>{estimateText(worth, format)}</strong>, if you plan anew.
      {:else}
        {withDeal?.fault ?? without?.fault ?? "…"}
      {/if}
    </span>
  </div>
  <p role="status" aria-label="What it is worth with the plan held">
    {#if held}
      If you keep each supplier's share as planned, it {held.worth < 0 ? "costs you" : "is worth"}
      <strong class:bad={held.worth < 0}>{format.money(Math.abs(held.worth))}</strong>.
      {#if held.lost.length > 0}You then miss the tier of {listOf(held.lost, 3)}.{/if}
    {/if}
  </p>
  <p class="muted small">Both are against doing the same on the old terms, at that demand.</p>
  {#if before.length > 0}
    <div>
      <Button onclick={() => openVariant(before, `${supplier}: before the agreement`, null)}>
        Open the old terms as a variant
      </Button>
    </div>
  {/if}
</Card>

<style>
  .headline {
    display: block;
    font-size: var(--text-large);
  }
</style>

<script lang="ts">
  import Percent from "@lucide/svelte/icons/percent";
  import { spendScale } from "#shared/case/booked-spend.ts";
  import { formatBeside } from "#shared/format-beside.ts";
  import { leverageSentences, roomSentence } from "#shared/negotiation/room-text.ts";
  import { shiftSentence, SIZE_LABELS } from "#shared/negotiation/room-text.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { answer, type Start } from "#renderer/state/answer.svelte.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import Picks from "../../brief/Picks.svelte";
  import { openVariant } from "../../leverage/open-variant.ts";
  import Progress from "#renderer/components/Progress.svelte";
  import Packages from "../Packages.svelte";
  import { steps } from "#renderer/state/negotiate-steps.svelte.ts";
  import type { Talks } from "#renderer/state/talks.svelte.ts";
  import EqualOffers from "./EqualOffers.svelte";
  import RoomChart from "./RoomChart.svelte";

  let { talks, start }: { talks: Talks; start: Start } = $props();
  const USUAL_MARGINS = [0.05, 0.1, 0.15, 0.25];
  const { format } = $derived(answer);
  const { supplier, margin, room, roomQuery } = $derived(talks);
  const { asQuoted } = $derived(spendScale(start.data, { supplier }));
  /** In the currency of its thresholds. */
  const own = (volume: number): string =>
    formatBeside(start.plan.cost, format.of(supplier)).money(asQuoted(volume));
  const rows = $derived(
    room?.proposals.map((each) => ({
      ...each,
      label: SIZE_LABELS[each.size],
      name: `${each.size} proposal`,
      remark: `Your spend with it goes from ${own(room.today.volume)} to ${own(each.volume)}, before discount.`,
    })) ?? [],
  );
</script>

{#if margin === undefined}
  <EmptyState
    icon={Percent}
    title="What is {supplier}'s margin?"
    text="More revenue is no gain to it unless its profit rises too. Type your estimate above, or start from one of these. You will see what five points either way would change."
  >
    {#each USUAL_MARGINS as usual (usual)}
      <Button onclick={() => counterpart.editBrief({ margin: usual })}>
        {format.percent(usual)}
      </Button>
    {/each}
  </EmptyState>
{:else}
  <div class="halves">
    <Card title="The room for a deal">
      {#snippet actions()}
        <Progress
          analysis={roomQuery}
          label="Working out the room"
          unproved={room?.jointGain.proved === false}
        />
      {/snippet}
      {#if room}
        <p>
          <strong>{roomSentence(room, format)}</strong>
          <span class="muted">{shiftSentence(room, format)}</span>
        </p>
        <RoomChart {room} {talks} data={start.data} />
      {:else if roomQuery.value && "reason" in roomQuery.value}
        <p class="muted">{roomQuery.value.reason}</p>
      {/if}
    </Card>
    {#if room && rows.length === 0}
      {@const { threat } = room}
      <Card title="The leverage that is left">
        {#each leverageSentences(room, format) as sentence (sentence)}<p>{sentence}</p>{/each}
        <div class="row">
          {#if threat}
            <Button onclick={() => openVariant(threat.changes, `${supplier}: move away`, null)}>
              Open the move as a variant
            </Button>
          {/if}
          <Button onclick={() => steps.open("prices")}>See its target prices</Button>
        </div>
      </Card>
    {:else if room || talks.isProposing}
      <Card title="Proposals">
        {#snippet actions()}
          <span class="muted">Your part of the gain</span>
          <NumberField
            label="Your part of the gain"
            percent
            min={0.05}
            max={0.95}
            step={0.05}
            width="64px"
            value={talks.split}
            onchange={(split) => talks.chooseSplit(split)}
          />
        {/snippet}
        {#if room}<Packages label="Proposals" {rows} {talks} />{/if}
      </Card>
    {/if}
  </div>
{/if}
{#if margin !== undefined || talks.positions.some(({ id }) => id !== undefined)}
  <Picks {talks} />
{/if}
<EqualOffers {talks} />

<style>
  .halves {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr));
    gap: var(--space-3);
  }
</style>

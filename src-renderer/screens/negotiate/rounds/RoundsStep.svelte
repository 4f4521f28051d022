<script lang="ts">
  import FileUp from "@lucide/svelte/icons/file-up";
  import MessagesSquare from "@lucide/svelte/icons/messages-square";
  import Plus from "@lucide/svelte/icons/plus";
  import type { Round } from "#shared/negotiation/rounds.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import type { Start } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { importer } from "../../import/importer.svelte.ts";
  import type { Talks } from "#renderer/state/talks.svelte.ts";
  import AdviceCard from "./AdviceCard.svelte";
  import AgreedCard from "./AgreedCard.svelte";
  import { entriesOf } from "./log.ts";
  import LogTable from "./LogTable.svelte";
  import OfferDialog from "./OfferDialog.svelte";
  import RoundsChart from "./RoundsChart.svelte";

  let { talks, start }: { talks: Talks; start: Start } = $props();
  let writing = $state.raw<{ round?: Round; variantId?: string } | null>(null);
  const entries = $derived(entriesOf(talks));
  const latest = $derived(entries.at(-1)?.round);
  const charted = $derived(
    entries.filter(({ round }) => round.closed?.agreement === latest?.closed?.agreement),
  );
  const agreed = $derived(charted.find(({ round }) => round.closed?.before));
  const theirs = $derived(talks.last("theirs"));

  /** The quote becomes a variant, as on any screen. Here it goes on into the log. */
  async function importQuote(): Promise<void> {
    await importer.pick("variant");
    if (importer.session)
      importer.session.onQuote = () => (writing = { variantId: scenario.variant?.id });
  }
</script>

{#snippet ways()}
  <Button icon={FileUp} onclick={importQuote}>Import a quote…</Button>
  <Button look="primary" icon={Plus} onclick={() => (writing = {})}>Log an offer…</Button>
{/snippet}

{#if entries.length === 0}
  <EmptyState
    icon={MessagesSquare}
    title="No offers yet"
    text="Log what you and {talks.supplier} put on the table. Each offer is solved, and held against no deal, their last offer and your target."
  >
    {@render ways()}
  </EmptyState>
{:else}
  <div class="halves">
    {#if theirs}<AdviceCard {talks} round={theirs} />
    {:else if agreed}<AgreedCard supplier={talks.supplier} entry={agreed} />{/if}
    {#if charted.length > 1}<RoundsChart entries={charted} {talks} />{/if}
  </div>
  <Card title="The log" actions={ways}>
    <LogTable {talks} {entries} onedit={(round) => (writing = { round })} />
  </Card>
{/if}

{#if writing}
  <OfferDialog {talks} {start} {...writing} onclose={() => (writing = null)} />
{/if}

<style>
  .halves {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr));
    gap: var(--space-3);
  }
  .halves:not(:has(*)) {
    display: none;
  }
</style>

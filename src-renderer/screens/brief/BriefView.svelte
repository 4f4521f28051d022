<script lang="ts">
  import FileText from "@lucide/svelte/icons/file-text";
  import { ROLE_LABELS } from "#shared/brief/brief.ts";
  import { handoutTitle } from "#shared/brief/handout.ts";
  import { unitsOf } from "#shared/case/currency.ts";
  import { DEFAULT_UP_TO } from "#shared/leverage/types.ts";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import type { Option } from "#renderer/components/option.ts";
  import Segmented from "#renderer/components/Segmented.svelte";
  import type { Start } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { curveAnalysis, tableAnalysis } from "../leverage/analysis.svelte.ts";
  import Progress from "#renderer/components/Progress.svelte";
  import type { Talks } from "#renderer/state/talks.svelte.ts";
  import BuyerSheet from "./BuyerSheet.svelte";
  import { handingOver, type Shown } from "./handing-over.ts";
  import Notes from "./Notes.svelte";
  import Paper from "./Paper.svelte";
  import Picks from "./Picks.svelte";
  import PrintButtons from "./PrintButtons.svelte";
  import SupplierSheet from "./SupplierSheet.svelte";
  import Warning from "./Warning.svelte";

  let { talks, start }: { talks: Talks; start: Start } = $props();
  const VERSIONS = [
    { value: false, label: "For you" },
    { value: true, label: "For the supplier" },
  ];
  const { supplier } = $derived(talks);
  const asks = $derived<Option<Shown>[]>([
    ...(talks.last("ours") ? [{ value: "ours" as const, label: "Your last offer" }] : []),
    { value: "opening", label: ROLE_LABELS.opening },
    { value: "target", label: ROLE_LABELS.target },
  ]);

  const response = curveAnalysis(() => ({ supplier, upTo: DEFAULT_UP_TO }), true);
  const table = tableAnalysis(true);
  const row = $derived(table.value?.rows.find((each) => each.supplier === supplier));
  const curve = $derived(
    response.state !== "working" && response.value?.state === "ready" ? response.value : undefined,
  );

  let forSupplier = $state(false);
  let chosen = $state<Shown>();
  const shown = $derived(
    (asks.find(({ value }) => value === chosen) ?? asks[0])?.value ?? "opening",
  );
  const handing = $derived(forSupplier ? handingOver(shown, talks, start, scenario.format) : null);
  const title = $derived(
    forSupplier ? handoutTitle({ supplier }) : `Internal brief on ${supplier}`,
  );
  const ready = $derived(
    handing
      ? handing.handout !== null
      : !talks.isProposing &&
          ![...talks.positions, ...talks.open].some((each) => talks.valued(each)?.solving),
  );
</script>

<div class="brief">
  <div class="stack">
    <Picks {talks}>
      <Progress
        analysis={response.state === "working" ? response : table}
        label="Working out arguments"
        captioned
      />
    </Picks>
    <Notes />
  </div>

  <section class="stack" aria-label="The page">
    <div class="row">
      <Segmented label="Version" options={VERSIONS} bind:value={forSupplier} />
      <span class="gap"></span>
      <PrintButtons {title} disabled={!ready} />
    </div>
    {#if !handing}
      <Paper {title}><BuyerSheet {talks} {start} {row} {curve} /></Paper>
    {:else}
      <div class="row">
        <Segmented
          label="The ask to show"
          options={asks}
          value={shown}
          onchange={(value) => (chosen = value)}
        />
        <p class="muted small gap">
          It shows this one ask, and only the supplier's own terms and sales.
        </p>
      </div>
      {#if handing.handout}
        {#each handing.warnings as text (text)}<Warning {text} />{/each}
        <Paper {title}>
          <SupplierSheet handout={handing.handout} units={unitsOf(start.data, supplier)} />
        </Paper>
      {:else}
        <EmptyState icon={FileText} title="Nothing to hand over yet" text={handing.reason} />
      {/if}
    {/if}
  </section>
</div>

<style>
  .brief {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: var(--space-3) var(--space-4);
  }
  .gap {
    flex: 1;
  }
  @container screen (min-width: 900px) {
    .brief {
      grid-template-columns: 310px minmax(0, 1fr);
    }
  }
</style>

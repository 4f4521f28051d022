<script lang="ts">
  import { LONGEST_NAME } from "#shared/case/check-cells.ts";
  import type { Place } from "#shared/import/preview.ts";
  import Dialog from "#renderer/components/Dialog.svelte";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import { DESTINATIONS } from "./destination.ts";
  import DestinationBar from "./DestinationBar.svelte";
  import Findings from "./Findings.svelte";
  import ImportStatus from "./ImportStatus.svelte";
  import { blockers, sheetAt } from "./places.ts";
  import type { ImportSession } from "./session.svelte.ts";
  import SheetList from "./SheetList.svelte";
  import SheetView from "./SheetView.svelte";

  let { session, onclose }: { session: ImportSession; onclose(): void } = $props();
  const { reading, destination } = $derived(session);
  const { preview } = $derived(reading);
  const sheets = $derived(preview?.sheets ?? []);

  let chosenId = $state<string>();
  const sheet = $derived(
    sheets.find(({ id }) => id === chosenId) ??
      sheetAt(sheets, (preview && blockers(preview)[0]?.place) ?? null) ??
      sheets.find(({ gives }) => gives.length > 0) ??
      sheets[0],
  );
  // The first sheet with a problem is shown first, and stays once the problem is mended.
  $effect(() => void (chosenId = sheet?.id));

  const show = (place: Place): void => void (chosenId = sheetAt(sheets, place)?.id ?? chosenId);
</script>

<Dialog
  title="Import spreadsheets"
  width={1440}
  submit={DESTINATIONS[destination].submit}
  canSubmit={session.isReady}
  onsubmit={() => session.commit()}
  {onclose}
>
  <DestinationBar {session} />
  <div class="panes" aria-busy={reading.progress !== null}>
    <SheetList {reading} shown={sheet} onchoose={(id) => (chosenId = id)} />
    {#if preview && sheet}
      {#key sheet.id}
        <SheetView {sheet} {preview} oncorrect={(fix) => reading.correct(sheet.id, fix)} />
      {/key}
    {:else}
      <EmptyState title={reading.progress ? "Reading your files…" : "No sheet could be read"} />
    {/if}
    <Findings {session} onshow={show} />
  </div>

  {#snippet footer()}
    <ImportStatus {session} />
    {#if destination !== "case"}
      <label class="row">
        Name
        <!-- svelte-ignore a11y_autofocus (a modal dialog; where all is well, Enter then imports) -->
        <input
          autofocus
          dir="auto"
          autocomplete="off"
          size="28"
          maxlength={LONGEST_NAME}
          bind:value={() => session.name ?? preview?.name ?? "", (name) => (session.name = name)}
        />
      </label>
    {/if}
  {/snippet}
</Dialog>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / 200px minmax(0, 1fr) clamp(280px, 27%, 380px);
    height: clamp(260px, 100vh - 212px, 820px);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  @media (max-width: 900px) {
    .panes {
      grid-template: auto / minmax(0, 1fr);
      height: auto;
    }
  }
</style>

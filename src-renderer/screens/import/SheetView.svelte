<!-- @component How one sheet was understood, with the means to correct it. -->
<script lang="ts">
  import { countOf } from "#shared/format.ts";
  import { SHEET_KINDS, sheetKindLabel } from "#shared/import/meanings.ts";
  import { describePlace, type ImportPreview } from "#shared/import/preview.ts";
  import type { SheetCorrection, SheetPreview } from "#shared/import/preview.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import Button from "#renderer/components/Button.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import Select from "#renderer/components/Select.svelte";
  import BidderPicker from "./BidderPicker.svelte";
  import { blockersIn } from "./places.ts";
  import ReadRows from "./ReadRows.svelte";
  import SheetCells from "./SheetCells.svelte";

  interface Props {
    sheet: SheetPreview;
    preview: ImportPreview;
    oncorrect(correction: SheetCorrection): void;
  }

  let { sheet, preview, oncorrect }: Props = $props();
  const LAYOUTS = { matrix: "Read as a matrix", pairs: "Tiers in pairs of columns" };
  const kinds = $derived([
    ...(sheet.table ? [] : [{ value: null, label: "Choose a table…" }]),
    ...SHEET_KINDS.map((value) => ({
      value,
      label: sheetKindLabel(value),
    })),
  ]);
  let isPicking = $state(false);
  let controls = $state<HTMLElement>();
  const mayHoldBids = $derived(
    [null, "offers", "demand"].includes(sheet.table) &&
      !sheet.columns.some(({ meaning }) => meaning === "acrossPeriod" || meaning === "supplier") &&
      sheet.columns.filter(({ holdsFigures }) => holdsFigures).length > 1,
  );

  function pick(correction: SheetCorrection | null): void {
    isPicking = false;
    controls?.querySelector<HTMLElement>("[aria-expanded]")?.focus();
    if (correction) oncorrect(correction);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<section aria-label={describePlace(sheet.place)} tabindex="0">
  <div class="row controls" bind:this={controls}>
    <label class="row">
      This is
      <Select
        label="This is"
        value={sheet.table}
        options={kinds}
        onchange={(table) => table && oncorrect({ table })}
      />
    </label>
    <label class="row" title="0 if the sheet has no header">
      Header row
      <NumberField
        label="Header row"
        value={sheet.headerRow}
        step={1}
        width="52px"
        onchange={(row) => oncorrect({ headerRow: Math.round(row) })}
      />
    </label>
    {#if mayHoldBids}
      <Button aria-expanded={isPicking} onclick={() => (isPicking = !isPicking)}>
        Choose bidders…
      </Button>
    {/if}
    {#if sheet.layout !== "list"}<Badge>{LAYOUTS[sheet.layout]}</Badge>{/if}
    {#if sheet.remembered}<Badge tone="accent">As you corrected it last time</Badge>{/if}
  </div>
  {#if isPicking}<BidderPicker {sheet} onpick={pick} />{/if}
  <SheetCells {sheet} marks={blockersIn(preview, sheet)} {oncorrect} />

  {#if sheet.leftOutCount > 0}
    <h3>{countOf(sheet.leftOutCount, "row")} left out</h3>
    <ul aria-label="Rows left out">
      {#each sheet.leftOut as { row, text, reason }, position (position)}
        <li>
          <span class="muted">Row {row}</span>
          <bdi class="truncate" title={text}>{text}</bdi>
          <span>{reason}</span>
        </li>
      {/each}
      {#if sheet.leftOutCount > sheet.leftOut.length}
        <li class="muted">and {sheet.leftOutCount - sheet.leftOut.length} more</li>
      {/if}
    </ul>
  {/if}
  {#each sheet.gives as { table, count, sample } (table)}
    <h3>
      Read as {countOf(count, "row")} of {sheetKindLabel(table)}
      {#if count > sample.length}<span class="muted small">the first {sample.length}</span>{/if}
    </h3>
    <ReadRows {table} rows={sample} />
  {/each}
</section>

<style>
  section {
    padding-bottom: var(--space-3);
    overflow: auto;
    outline-offset: -2px;
  }
  .controls {
    column-gap: var(--space-4);
    padding: 10px var(--space-4);
  }
  h3 {
    padding: var(--space-4) var(--space-4) var(--space-1);
  }
  h3 span {
    margin-left: var(--space-1);
    font-weight: 400;
  }
  ul {
    padding: 0 var(--space-4);
  }
  li {
    display: grid;
    grid-template-columns: 90px minmax(0, 1fr) minmax(0, 1fr);
    gap: var(--space-2);
    padding: 2px 0;
  }
</style>

<!-- @component How one sheet was understood, with the means to correct it. -->
<script lang="ts">
  import { countOf } from "#shared/format.ts";
  import { SHEET_KINDS, sheetKindLabel } from "#shared/import/meanings.ts";
  import { describePlace, type ImportPreview } from "#shared/import/preview.ts";
  import type { SheetCorrection, SheetPreview } from "#shared/import/preview.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import Select from "#renderer/components/Select.svelte";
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
    ...SHEET_KINDS.filter((kind) => kind !== "purchases").map((value) => ({
      value,
      label: sheetKindLabel(value),
    })),
  ]);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<section aria-label={describePlace(sheet.place)} tabindex="0">
  <div class="row controls">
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
    {#if sheet.layout !== "list"}<Badge>{LAYOUTS[sheet.layout]}</Badge>{/if}
    {#if sheet.remembered}<Badge tone="accent">As you corrected it last time</Badge>{/if}
  </div>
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
    {#if table !== "purchases"}
      <h3>
        Read as {countOf(count, "row")} of {sheetKindLabel(table)}
        {#if count > sample.length}<span class="muted small">the first {sample.length}</span>{/if}
      </h3>
      <ReadRows {table} rows={sample} />
    {/if}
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

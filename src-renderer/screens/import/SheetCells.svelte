<!-- @component The top of a sheet as it is written, with each column's meaning above it. -->
<script lang="ts">
  import { meaningLabel, meaningsFor } from "#shared/import/meanings.ts";
  import type { Remark, SheetCorrection } from "#shared/import/preview.ts";
  import type { SheetPreview } from "#shared/import/preview.ts";
  import Select from "#renderer/components/Select.svelte";
  import { isFilled } from "./places.ts";

  interface Props {
    sheet: SheetPreview;
    marks: Remark[];
    oncorrect(correction: SheetCorrection): void;
  }

  let { sheet, marks, oncorrect }: Props = $props();
  const { columns, headerRow, table } = $derived(sheet);

  /** A table that stands beside another starts far to the right. */
  const first = $derived(Math.max(0, columns.findIndex(isFilled)));
  const meanings = $derived(
    meaningsFor(table ?? "ignore").map((value) => ({
      value,
      label: meaningLabel(table ?? "ignore", value),
    })),
  );
  const hasMeanings = $derived(meanings.length > 1);
  const messages = $derived(new Map(marks.map(({ place, message }) => [place?.cell, message])));
  const reasons = $derived(new Map(sheet.leftOut.map(({ row, reason }) => [row, reason])));
  const rows = $derived(
    sheet.top.some(({ row }) => row >= headerRow)
      ? sheet.top
      : [...sheet.top, { row: headerRow, cells: columns.map(({ header }) => header) }],
  );
</script>

<div class="cells">
  <table aria-label="The first rows, as written">
    <thead>
      <tr>
        <td></td>
        {#each columns.slice(first) as { letter, meaning } (letter)}
          <th scope="col" class:used={meaning !== "ignore"}>
            <span class="muted letter">{letter}</span>
            {#if hasMeanings}
              <Select
                label="Column {letter}"
                value={meaning}
                options={meanings}
                onchange={(chosen) => oncorrect({ columns: { [letter]: chosen } })}
              />
            {/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { row, cells } (row)}
        <tr class:header={row === headerRow} class:out={reasons.has(row)} title={reasons.get(row)}>
          <th scope="row">
            <!-- The keyboard has the "Header row" field, and is spared a stop on every row. -->
            <button
              type="button"
              tabindex="-1"
              title="Take row {row} as the header"
              onclick={() => oncorrect({ headerRow: row })}
            >
              {row}
            </button>
          </th>
          {#each columns.slice(first) as { letter, meaning }, index (letter)}
            {@const text = cells[first + index]}
            {@const message = messages.get(`${letter}${row}`)}
            <td
              class:muted={row < headerRow || (hasMeanings && meaning === "ignore")}
              class:marked={message}
              title={message ?? reasons.get(row) ?? text}
            >
              <bdi>{text}</bdi>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .cells {
    overflow-x: auto;
    border-top: 1px solid var(--line);
  }
  table {
    min-width: 100%;
    border-spacing: 0;
    font-size: var(--text-small);
    font-variant-numeric: tabular-nums;
  }
  :is(th, td) {
    max-width: 220px;
    height: 25px;
    padding: 0 var(--space-2);
    overflow: hidden;
    border: solid var(--line);
    border-width: 0 0 1px 1px;
    font-weight: 400;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  tr > :first-child {
    position: sticky;
    left: 0;
    width: 36px;
    min-width: 36px;
    padding: 0;
    border-left: 0;
    background: var(--sunken);
  }
  thead th {
    padding: 2px var(--space-1) var(--space-1);
    background: var(--sunken);
  }
  thead :global(select) {
    min-width: 100%;
    max-width: none;
    color: var(--muted);
  }
  .used :global(select) {
    border-color: var(--accent);
    color: var(--accent);
    font-weight: 500;
  }
  .letter {
    display: block;
    text-align: center;
  }
  button {
    width: 100%;
    height: 100%;
    padding: 0;
    border: 0;
    background: none;
    color: var(--muted);
  }
  button:hover {
    background: var(--hover);
  }
  .header td {
    background: var(--accent-soft);
    font-weight: 600;
  }
  /* A title must not widen its column and push the others out of sight. */
  .out td {
    max-width: 0;
    color: var(--muted);
    text-decoration: line-through;
  }
  tr .marked {
    background: var(--bad-soft);
    box-shadow: inset 0 -2px var(--bad);
  }
</style>

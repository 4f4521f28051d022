<!-- @component A sortable table. Of a long one it draws only the rows in view. Its card saves it as CSV. -->
<script lang="ts" generics="Row">
  import ArrowDown from "@lucide/svelte/icons/arrow-down";
  import ArrowUp from "@lucide/svelte/icons/arrow-up";
  import { untrack } from "svelte";
  import { ROUNDING } from "#shared/rounding.ts";
  import { offerExport } from "./card-exports.svelte.ts";
  import { overhang } from "./overhang.ts";
  import { tableCsv } from "./table-csv.ts";
  import { cellText, sortedBy, type TableColumn } from "./table.ts";

  interface Props {
    /** The table's name. */
    label: string;
    columns: TableColumn<Row>[];
    rows: readonly Row[];
    /** A CSS length. The table also shrinks to fit a flex column. */
    maxHeight?: string;
    empty?: string;
  }

  let { label, columns, rows, maxHeight = "435px", empty = "Nothing to show." }: Props = $props();

  const ROW_HEIGHT = 30;
  const DRAWN_WHOLE = 120;
  const SPARE_ROWS = 12;

  let sort = $state.raw<{ label: string; descending: boolean } | null>(null);
  let scrollTop = $state(0);
  let height = $state(0);
  let outerHeight = $state(0);
  let headHeight = $state(0);
  let footHeight = $state(0);
  let bodyHeight = $state(0);
  let body = $state<HTMLTableSectionElement>();
  let trimmed = $state(0);

  const sorted = $derived.by(() => {
    const column = columns.find(({ label }) => label === sort?.label);
    return column && sort ? sortedBy(rows, column, sort.descending) : rows;
  });
  const windowed = $derived(rows.length > DRAWN_WHOLE);
  const count = $derived(windowed ? Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS : rows.length);
  const first = $derived(
    Math.max(0, Math.min(Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS, rows.length - count)),
  );
  const drawn = $derived(sorted.slice(first, first + count));
  const below = $derived(rows.length - first - drawn.length);
  const hasTotals = $derived(rows.length > 0 && columns.some(({ total }) => total !== undefined));
  const hasRounding = $derived(hasTotals && columns.some(({ rounding }) => rounding));
  const rowCount = $derived(1 + rows.length + Number(hasRounding) + Number(hasTotals));

  const fixedHeight = $derived(headHeight + (hasTotals ? footHeight : 0));

  // A row whose text wraps is taller, and moves the edges of those below it.
  $effect(() => {
    const room = height - fixedHeight + untrack(() => trimmed);
    const isUneven = !windowed && bodyHeight > rows.length * ROW_HEIGHT;
    trimmed = body && isUneven ? overhang(body, room) : 0;
  });

  /** The height limit, less what would show only part of a row. */
  const wholeRows = $derived.by(() => {
    if (maxHeight === "none") return maxHeight;
    const frame = `${fixedHeight + outerHeight - height}px`;
    return `calc(${frame} + round(down, ${maxHeight} - ${frame}, ${ROW_HEIGHT}px) - ${trimmed}px)`;
  });

  offerExport({ extension: "csv", bytes: () => tableCsv(columns, sorted, navigator.language) });

  /** Figures start with the largest, names with A; the third click restores the order given. */
  function sortBy({ label, format }: TableColumn<Row>): void {
    const descending = format !== undefined;
    if (sort?.label !== label) sort = { label, descending };
    else sort = sort.descending === descending ? { label, descending: !descending } : null;
  }
</script>

{#snippet spacer(skipped: number)}
  {#if skipped > 0}<tr aria-hidden="true" style:height="{skipped * ROW_HEIGHT}px"></tr>{/if}
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div
  class="scroller"
  role="group"
  aria-label={label}
  tabindex="0"
  style:max-height={wholeRows}
  style:--row-height="{ROW_HEIGHT}px"
  bind:clientHeight={height}
  bind:offsetHeight={outerHeight}
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
>
  <table
    aria-label={label}
    aria-rowcount={rowCount}
    class:windowed
    style:min-width={windowed ? `${columns.length * 96}px` : undefined}
  >
    <thead bind:offsetHeight={headHeight}>
      <tr aria-rowindex="1">
        {#each columns as column, position (position)}
          {@const order = sort?.label === column.label ? sort : null}
          <th
            scope="col"
            class:figure={column.format}
            style:width={column.width}
            aria-sort={order ? (order.descending ? "descending" : "ascending") : undefined}
          >
            <button
              type="button"
              title={column.help ?? column.label}
              onclick={() => sortBy(column)}
            >
              <bdi class="clamp">{column.label}</bdi>
              {#if order?.descending}<ArrowDown size={12} />{:else if order}<ArrowUp
                  size={12}
                />{/if}
            </button>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody bind:this={body} bind:offsetHeight={bodyHeight}>
      {@render spacer(first)}
      {#each drawn as row, offset (first + offset)}
        <tr aria-rowindex={first + offset + 2}>
          {#each columns as column, position (position)}
            {@const text = cellText(column, row)}
            <td class:figure={column.format} title={text.length > 16 ? text : undefined}>
              {#if column.cell}{@render column.cell(row, position)}{:else}<bdi>{text}</bdi>{/if}
            </td>
          {/each}
        </tr>
      {:else}
        <tr><td class="muted empty" colspan={columns.length}>{empty}</td></tr>
      {/each}
      {@render spacer(below)}
    </tbody>
    {#if hasTotals}
      <tfoot bind:offsetHeight={footHeight}>
        {#if hasRounding}
          <tr class="rounding muted small" aria-rowindex={rowCount - 1}>
            {#each columns as column, position (position)}
              <td class:figure={column.format}>{position === 0 ? ROUNDING : column.rounding}</td>
            {/each}
          </tr>
        {/if}
        <tr aria-rowindex={rowCount}>
          {#each columns as column, position (position)}
            <td class:figure={column.format}>{column.total}</td>
          {/each}
        </tr>
      </tfoot>
    {/if}
  </table>
</div>

<style>
  .scroller {
    position: relative;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    outline-offset: -2px;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  .windowed {
    table-layout: fixed;
  }
  :is(th, td) {
    max-width: 240px;
    height: var(--row-height);
    padding: 0 var(--space-2);
    overflow: hidden;
    border-bottom: 1px solid var(--line);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :is(th, td):first-child {
    padding-left: var(--space-4);
  }
  :is(th, td):last-child {
    padding-right: var(--space-4);
  }
  :is(thead, tfoot) {
    position: sticky;
    z-index: 1;
    background: var(--surface);
  }
  thead {
    top: 0;
  }
  tfoot {
    bottom: 0;
    font-weight: 600;
  }
  th {
    border-color: var(--line-strong);
  }
  tfoot td {
    border-top: 1px solid var(--line-strong);
  }
  :is(tbody tr:last-child, tfoot) td {
    border-bottom: 0;
  }
  .rounding td {
    height: 22px;
    border-color: var(--line);
    font-weight: 400;
  }
  tbody tr:hover {
    background: var(--hover);
  }
  button {
    display: flex;
    align-items: center;
    gap: 2px;
    width: 100%;
    height: 100%;
    padding: 0;
    border: 0;
    outline-offset: -2px;
    background: none;
    color: var(--muted);
    font-size: var(--text-small);
    font-weight: 500;
    text-align: left;
  }
  .clamp {
    --lines: 3;
    margin-block: 2px;
    line-height: 1.2;
    overflow-wrap: break-word;
    white-space: normal;
  }
  .figure button {
    text-align: right;
    flex-direction: row-reverse;
  }
  button:hover,
  [aria-sort] button {
    color: var(--text);
  }
  .empty {
    padding: var(--space-4);
    white-space: normal;
  }
</style>

<!-- @component A sheet's cells, with the mouse's part in selecting them. -->
<script lang="ts">
  import "tabulator-tables/dist/css/tabulator.css";
  import "./grid.css";
  import { onMount, tick, untrack } from "svelte";
  import { required } from "#shared/collections.ts";
  import ContextMenu from "#renderer/components/ContextMenu.svelte";
  import { cellMenu } from "./cell-menu.ts";
  import CellInput from "./CellInput.svelte";
  import { GridView } from "./grid-view.ts";
  import type { Place } from "./selection.svelte.ts";
  import type { Sheet } from "./sheet.svelte.ts";

  let { sheet, describedBy }: { sheet: Sheet; describedBy: string } = $props();
  const { selection, rows } = $derived(sheet);
  let frame: HTMLElement;
  let root: HTMLElement;
  let view = $state.raw<GridView>();
  let input = $state.raw<ReturnType<typeof CellInput>>();
  let box = $state.raw({ left: 0, top: 0, width: 0, height: 0, low: false });
  let menuAt = $state.raw<{ x: number; y: number } | null>(null);
  let dragging: "cells" | "rows" | null = null;

  /** Brings the active cell into sight, ready for typing. */
  export function focus(): void {
    view?.paint();
    view?.reveal(selection.active);
    input?.focus();
  }

  onMount(() => {
    const made: GridView = new GridView(root, sheet, () => (view = made), placeInput);
    // The list of problems may take room from the grid, and must not cover the cell being typed in.
    const resizing = new ResizeObserver(() => {
      if (frame.matches(":focus-within")) view?.reveal(selection.corner);
      placeInput();
    });
    resizing.observe(frame);
    return () => {
      resizing.disconnect();
      made.destroy();
    };
  });

  $effect(() => {
    void [view, sheet.table, rows.all, rows.order, rows.problems, selection.area, selection.active];
    untrack(() => {
      view?.paint();
      placeInput();
    });
  });

  // A column that has just been added may lie out of sight.
  $effect(() => {
    void [view, sheet.table];
    untrack(() => view?.reveal(selection.active));
  });

  function placeInput(): void {
    const cell = view?.cellAt(selection.active)?.getBoundingClientRect();
    if (!cell) return;
    const outer = frame.getBoundingClientRect();
    const top = Math.max(0, Math.min(cell.top - outer.top, outer.height - cell.height));
    const { width, height } = cell;
    box = { left: cell.left - outer.left, top, width, height, low: top > outer.height / 2 };
  }

  function stretchTo(place: Place): void {
    if (dragging === "cells") selection.reach(place, true);
    else selection.select({ ...selection.active, column: 0 }, { ...sheet.last, row: place.row });
  }

  function onmousedown(event: MouseEvent): void {
    const place = view?.placeOf(event.target);
    if (!place || event.button !== 0) return;
    event.preventDefault();
    input?.commit();
    input?.focus();
    if (place.row >= 0) {
      dragging = place.column < 0 ? "rows" : "cells";
      if (!event.shiftKey) selection.select(place);
      stretchTo(place);
    } else if (place.column >= 0) rows.cycleSort(required(sheet.table.columns[place.column]));
    else selection.select(place, { ...sheet.last, row: sheet.last.row - 1 });
  }

  function onmousemove(event: MouseEvent): void {
    if (!dragging || !view) return;
    // Past an edge, the range grows by a row at each move.
    const { top, bottom } = view.scroller.getBoundingClientRect();
    const beyond = Number(event.clientY > bottom) - Number(event.clientY < top);
    const { corner } = selection;
    const place = beyond ? { ...corner, row: corner.row + beyond } : view.placeOf(event.target);
    if (place) stretchTo(place);
    if (beyond) view.reveal(selection.corner);
  }

  /** Focus that comes from the field itself is on its way out of the grid. */
  function onfocusin({ relatedTarget }: FocusEvent): void {
    if (!(relatedTarget instanceof Node && frame.contains(relatedTarget))) input?.focus();
  }

  /** Text being edited keeps the browser's own menu. The menu key comes from the unseen field. */
  function oncontextmenu(event: MouseEvent): void {
    if (event.target instanceof Element && event.target.closest(".editing")) return;
    event.preventDefault();
    input?.commit();
    const place = view?.placeOf(event.target);
    const { top, bottom, left, right } = selection.area;
    if (place && place.row < 0) selection.select({ ...selection.active, column: place.column });
    else if (place) {
      const isInColumns = place.column < 0 || (place.column >= left && place.column <= right);
      if (place.row < top || place.row > bottom || !isInColumns) selection.select(place);
    }
    menuAt = { x: event.clientX, y: event.clientY };
  }

  function closeMenu(): void {
    menuAt = null;
    void tick().then(() => input?.focus());
  }

  function ondblclick({ target }: MouseEvent): void {
    const place = view?.placeOf(target);
    if (place && place.row >= 0 && place.column >= 0) input?.amend();
  }
</script>

<svelte:window
  {onmousemove}
  onmouseup={() => (dragging = null)}
  onpagehide={() => input?.commit()}
/>

<!-- svelte-ignore a11y_no_static_element_interactions (it hears for the grid and its field) -->
<div class="sheet-frame" bind:this={frame} aria-busy={rows.saving} {oncontextmenu}>
  <div role="grid" tabindex="-1" bind:this={root} {onmousedown} {ondblclick} {onfocusin}></div>
  {#if view}<CellInput bind:this={input} {sheet} {view} {box} {describedBy} />{/if}
</div>
{#if menuAt}
  <ContextMenu label="Selected cells" at={menuAt} items={cellMenu(sheet)} onclose={closeMenu} />
{/if}

<!-- @component Under a grid: an offer to rename, or else what is wrong with the active cell, or its help. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { countOf } from "#shared/format.ts";
  import Button from "#renderer/components/Button.svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { renameEverywhere, stands } from "./rename-offer.ts";
  import type { Sheet } from "./sheet.svelte.ts";

  interface Props {
    sheet: Sheet;
    id: string;
    ondone: () => void;
    children: Snippet;
  }

  let { sheet, id, ondone, children }: Props = $props();
  const { column, selection, rows, renameOffer: offer } = $derived(sheet);
  const mark = $derived(sheet.markAt(selection.active.row, column));
  const { format } = $derived(scenario);

  function answer(everywhere: boolean): void {
    if (everywhere && offer) void renameEverywhere(offer);
    sheet.renameOffer = null;
    ondone();
  }
</script>

<div class="row line" aria-live="polite">
  {#if offer && stands(offer)}
    {@const { from, to } = offer.rename}
    <p>
      “{from}” is also in {offer.rows > 0 ? countOf(offer.rows, "other row") : "a variant"}. Rename
      it to “{to}” everywhere?
    </p>
    <Button look="primary" onclick={() => answer(true)}>Rename everywhere</Button>
    <Button onclick={() => answer(false)}>Only here</Button>
  {/if}
</div>
<div class="row foot small">
  <p {id} role="status" aria-label="About this cell" class={mark?.severity ?? "muted"}>
    <strong>{column.label}:</strong>
    {mark?.message ?? sheet.meaningAt(selection.active).help}
  </p>
  {@render children()}
  <span class="muted figure">
    {#if rows.order.length < rows.all.length}{format.number(rows.order.length)} of{/if}
    {format.number(rows.all.length)}
    {rows.all.length === 1 ? "row" : "rows"}
  </span>
  <span class="visually-hidden" id="{id}-keys">Press Escape and then Tab to leave the grid.</span>
</div>

<style>
  .line:has(p) {
    padding: 6px var(--space-4);
    background: var(--accent-soft);
  }
  .foot {
    gap: 0 var(--space-4);
    min-height: 32px;
    padding: var(--space-1) var(--space-4);
  }
  p {
    flex: 1;
    min-width: 0;
  }
  .error {
    color: var(--bad);
  }
  .warning {
    color: var(--warn);
  }
</style>

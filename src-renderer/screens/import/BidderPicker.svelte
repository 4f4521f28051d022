<!-- @component Says in one go which columns are bidders. The sheet is then read as their bids. -->
<script lang="ts">
  import type { Meaning } from "#shared/import/meanings.ts";
  import type { SheetCorrection, SheetPreview } from "#shared/import/preview.ts";
  import Button from "#renderer/components/Button.svelte";

  interface Props {
    sheet: SheetPreview;
    onpick(correction: SheetCorrection | null): void;
  }

  let { sheet, onpick }: Props = $props();
  const columns = $derived(
    sheet.columns.filter(({ header, holdsFigures }) => header && holdsFigures),
  );
  const isLikely = ({ meaning }: { meaning: Meaning }): boolean => meaning.startsWith("across");
  let picked = $derived(
    (columns.some(isLikely)
      ? columns.filter(isLikely)
      : columns.filter(({ meaning }) => meaning === "ignore")
    ).map(({ letter }) => letter),
  );

  function apply(): void {
    const meanings = columns.flatMap((column): [string, Meaning][] => {
      if (picked.includes(column.letter)) return [[column.letter, "acrossSupplier"]];
      return isLikely(column) ? [[column.letter, "ignore"]] : [];
    });
    onpick({ table: "offers", columns: Object.fromEntries(meanings) });
  }
</script>

<div class="row" role="group" aria-label="Bidders' columns">
  {#each columns as { letter, header } (letter)}
    <label>
      <input type="checkbox" value={letter} bind:group={picked} />
      <bdi class="truncate">{header}</bdi>
    </label>
  {/each}
  <span class="row">
    <Button disabled={picked.length === 0} onclick={apply}>These columns are bidders</Button>
    <Button onclick={() => onpick(null)}>Leave as it is</Button>
  </span>
</div>

<style>
  div {
    column-gap: var(--space-4);
    padding: 10px var(--space-4);
    border-top: 1px solid var(--line);
    background: var(--page);
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    max-width: 220px;
    min-height: 24px;
    cursor: pointer;
  }
  input {
    flex: none;
    margin: 0;
  }
  span {
    flex-basis: 100%;
  }
</style>

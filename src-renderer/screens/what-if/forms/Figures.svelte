<!-- @component A field for each of a row's figures, as its table declares them. -->
<script lang="ts">
  import type { Column } from "#shared/case/tables.ts";
  import type { DraftRow } from "#shared/case/types.ts";
  import type { Units } from "#shared/format.ts";
  import Button from "#renderer/components/Button.svelte";
  import Amount from "./Amount.svelte";

  interface Props {
    columns: readonly Column[];
    /** The table's rows. A column that most cases lack waits behind a button unless one has it. */
    rows?: readonly DraftRow[];
    units: Units;
    cells: DraftRow;
  }

  let { columns, rows, units, cells = $bindable() }: Props = $props();
  let showsAll = $state(false);
  let box: HTMLElement;

  const figures = $derived(columns.filter(({ type }) => type === "number" || type === "rate"));
  const shown = $derived(
    figures.filter(
      ({ key, added }) => showsAll || !added || !rows || rows.some((row) => key in row),
    ),
  );

  function suffixOf({ type, unit }: Column): string | undefined {
    if (type === "rate") return "%";
    return unit && (unit === "quantity" ? units.unit : units.currency);
  }

  function showAll(): void {
    box.querySelector("input")?.focus();
    showsAll = true;
  }
</script>

<div class="row" bind:this={box}>
  {#each shown as column (column.key)}
    {@const isRate = column.type === "rate"}
    <Amount
      label={column.label}
      help={column.help}
      bind:value={
        () => cells[column.key] as number | undefined,
        (value) => (cells = { ...cells, [column.key]: value })
      }
      percent={isRate}
      min={column.signed ? -0.99 : 0}
      max={isRate ? 0.99 : undefined}
      suffix={suffixOf(column)}
      placeholder="None"
    />
  {/each}
  {#if shown.length < figures.length}
    <Button look="quiet" onclick={showAll}>More terms</Button>
  {/if}
</div>

<style>
  div {
    align-items: end;
  }
</style>

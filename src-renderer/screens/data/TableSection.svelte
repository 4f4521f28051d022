<script lang="ts">
  import ListPlus from "@lucide/svelte/icons/list-plus";
  import Plus from "@lucide/svelte/icons/plus";
  import Trash from "@lucide/svelte/icons/trash-2";
  import { tick, untrack } from "svelte";
  import type { Problem } from "#shared/case/problems.ts";
  import type { Table } from "#shared/case/tables.ts";
  import type { DraftCase } from "#shared/case/types.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import SearchField from "#renderer/components/SearchField.svelte";
  import { added } from "./added.svelte.ts";
  import { unitsNote } from "./cell-text.ts";
  import Grid from "./grid/Grid.svelte";
  import { PeriodsAcross } from "./grid/periods-across.ts";
  import { Sheet } from "./grid/sheet.svelte.ts";
  import type { View } from "./grid/shown-rows.svelte.ts";
  import StatusLine from "./grid/StatusLine.svelte";
  import NewDealDialog from "./NewDealDialog.svelte";
  import { canShowAcross, showAcross } from "./periods-shown.ts";
  import SumButton from "./periods/SumButton.svelte";
  import ProblemList from "./ProblemList.svelte";

  interface Props {
    table: Table;
    draft: DraftCase;
    problems: Problem[];
    /** The periods to show as columns. */
    across?: string[];
  }

  let { table, draft, problems, across }: Props = $props();
  const id = $props.id();
  const sheet = untrack(() => new Sheet(table, across && new PeriodsAcross(table, across)));
  const { rows, selection } = sheet;
  let dealing = $state(false);
  let grid: ReturnType<typeof Grid>;

  $effect(() => {
    void [draft, rows.saving];
    untrack(() => rows.follow());
  });

  $effect(() => {
    const column = sheet.table.columns.findIndex(({ key }) => key === added.latest);
    added.latest = undefined;
    if (column >= 0 && !table.added) untrack(() => selection.select({ row: 0, column }));
  });

  /** The grid is made anew, and this box with it, so the focus is handed on. */
  async function turn(on: boolean): Promise<void> {
    showAcross(table.name, on);
    await tick();
    document.querySelector<HTMLElement>("[data-across]")?.focus();
  }

  function filter(view: Partial<View>): void {
    rows.show(view);
    selection.select({ row: 0, column: selection.active.column });
  }

  function inGrid(action: () => void): void {
    action();
    grid.focus();
  }
</script>

<Card title={table.label} hint="{table.help} {unitsNote(sheet.table, draft)}" flush fill>
  {#snippet actions()}
    {#if table.name === "deals"}
      <Button look="primary" icon={Plus} onclick={() => (dealing = true)}>Add a deal</Button>
    {:else if table.name === "periods"}
      <SumButton {draft} />
    {/if}
    <Button
      icon={ListPlus}
      label="Insert rows above"
      onclick={() => inGrid(() => sheet.insertRows())}
    />
    <Button
      icon={Trash}
      label="Delete the selected rows"
      disabled={selection.area.top === sheet.last.row}
      onclick={() => inGrid(() => sheet.deleteRows())}
    />
    <SearchField
      label="Filter the rows"
      bind:value={() => rows.view.search, (search) => filter({ search })}
    />
  {/snippet}
  <Grid bind:this={grid} {sheet} describedBy="{id} {id}-keys" />
  <StatusLine {sheet} {id} ondone={() => grid.focus()}>
    {#if canShowAcross(table.name, draft)}
      <label class="row">
        <input type="checkbox" bind:checked={() => across !== undefined, turn} data-across /> Periods
        as columns
      </label>
    {/if}
    {#if rows.problems.size > 0 || rows.view.onlyFaulty}
      <label class="row">
        <input
          type="checkbox"
          bind:checked={() => rows.view.onlyFaulty, (onlyFaulty) => filter({ onlyFaulty })}
        /> Only problems
      </label>
    {/if}
  </StatusLine>
</Card>
{#if dealing}<NewDealDialog {draft} onclose={() => (dealing = false)} />{/if}
<ProblemList
  {problems}
  placeOf={across && ((problem) => sheet.placeText(problem))}
  explain={(problem) => sheet.explain(problem)}
  onpick={(problem) => inGrid(() => sheet.goTo(problem))}
/>

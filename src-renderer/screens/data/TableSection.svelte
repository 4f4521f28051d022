<script lang="ts">
  import ListPlus from "@lucide/svelte/icons/list-plus";
  import Trash from "@lucide/svelte/icons/trash-2";
  import { untrack } from "svelte";
  import type { Problem } from "#shared/case/problems.ts";
  import type { Table } from "#shared/case/tables.ts";
  import type { DraftCase } from "#shared/case/types.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import SearchField from "#renderer/components/SearchField.svelte";
  import { unitsNote } from "./cell-text.ts";
  import Grid from "./grid/Grid.svelte";
  import { Sheet } from "./grid/sheet.svelte.ts";
  import type { View } from "./grid/shown-rows.svelte.ts";
  import StatusLine from "./grid/StatusLine.svelte";
  import ProblemList from "./ProblemList.svelte";

  let { table, draft, problems }: { table: Table; draft: DraftCase; problems: Problem[] } =
    $props();
  const id = $props.id();
  const sheet = untrack(() => new Sheet(table));
  const { rows, selection } = sheet;
  let grid: ReturnType<typeof Grid>;

  $effect(() => {
    void [draft, rows.saving];
    untrack(() => rows.follow());
  });

  function filter(view: Partial<View>): void {
    rows.show(view);
    selection.select({ row: 0, column: selection.active.column });
  }

  function inGrid(action: () => void): void {
    action();
    grid.focus();
  }
</script>

<Card title={table.label} hint="{table.help} {unitsNote(table, draft)}" flush fill>
  {#snippet actions()}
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
<ProblemList
  {problems}
  explain={(problem) => sheet.explain(problem)}
  onpick={(problem) => inGrid(() => sheet.goTo(problem))}
/>

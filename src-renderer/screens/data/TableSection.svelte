<script lang="ts">
  import { isError, type Problem } from "../../../src-shared/case/problems.ts";
  import type { Column, Table } from "../../../src-shared/case/tables.ts";
  import type { DraftCase, DraftRow } from "../../../src-shared/case/types.ts";
  import { groupBy } from "../../../src-shared/collections.ts";
  import Card from "../../components/Card.svelte";
  import DataTable from "../../components/DataTable.svelte";
  import SearchField from "../../components/SearchField.svelte";
  import { matching, type CellMark, type TableColumn } from "../../components/table.ts";
  import { scenario } from "../../state/scenario.svelte.ts";
  import { unitsNote, wordsFor } from "./cell-text.ts";
  import ProblemList from "./ProblemList.svelte";

  type Row = { position: number; cells: DraftRow };

  let { table, draft, problems }: { table: Table; draft: DraftCase; problems: Problem[] } =
    $props();
  const { format } = $derived(scenario);
  let search = $state("");
  let onlyFaulty = $state(false);

  const byRow = $derived(groupBy(problems, ({ row }) => row));
  const all = $derived(draft[table.name].map((cells, position) => ({ position, cells })));
  const faulty = $derived(all.filter(({ position }) => byRow.has(position)));
  const rows = $derived(
    matching(
      onlyFaulty && faulty.length > 0 ? faulty : all,
      (row) => Object.values(row.cells),
      search,
    ),
  );

  /** Without a column, all of the row's problems. */
  function markOf({ position }: Row, key?: string): CellMark | undefined {
    const own = byRow.get(position)?.filter(({ column }) => key === undefined || column === key);
    if (!own?.length) return undefined;
    const message = own.map((problem) => problem.message).join(" ");
    return { tone: own.some(isError) ? "bad" : "warn", message };
  }

  function columnFor(column: Column): TableColumn<Row> {
    return {
      label: column.label,
      help: column.help,
      value: ({ cells }) => wordsFor(column, cells[column.key]),
      mark: (row) => markOf(row, column.key),
      ...(column.type === "number" && { format: (value) => format.number(value, 8) }),
      ...(column.type === "rate" && { format: (value) => format.percent(value, 6) }),
    };
  }

  const columns: TableColumn<Row>[] = $derived([
    { label: "Row", value: ({ position }) => position + 1, mark: markOf, width: "80px" },
    ...table.columns.map(columnFor),
  ]);
</script>

<ProblemList {problems} />
<Card title={table.label} hint="{table.help} {unitsNote(table, draft)}" flush fill>
  {#snippet actions()}
    {#if faulty.length > 0}
      <label class="row"><input type="checkbox" bind:checked={onlyFaulty} /> Only problems</label>
    {/if}
    {#if all.length > 0}<SearchField label="Filter the rows" bind:value={search} />{/if}
  {/snippet}
  <DataTable
    label={table.label}
    {columns}
    {rows}
    maxHeight="100vh"
    empty={all.length > 0
      ? "No row fits the filter."
      : "This table has no rows. To fill it, open a case file that has them."}
  />
</Card>

<!-- @component Imported rows as the case will hold them, unrounded. -->
<script lang="ts">
  import type { DraftRow } from "#shared/case/types.ts";
  import { columnsFor, sheetKindLabel, type SheetKind } from "#shared/import/meanings.ts";
  import DataTable from "#renderer/components/DataTable.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { showNumber } from "#renderer/components/typed-number.ts";

  let { table, rows }: { table: SheetKind; rows: DraftRow[] } = $props();

  const FORMATS: Record<string, (value: number) => string> = {
    number: (value) => showNumber(value, navigator.language),
    rate: (value) => `${showNumber(value * 100, navigator.language)}%`,
  };
  const columns: TableColumn<DraftRow>[] = $derived(
    columnsFor(table)
      .filter(({ key }) => rows.some((row) => row[key] !== undefined))
      .map(({ key, label, type, help }) => ({
        label,
        help,
        format: FORMATS[type],
        value: ({ [key]: cell }) => (typeof cell === "boolean" ? (cell ? "Yes" : "No") : cell),
      })),
  );
</script>

<DataTable label="Read as {sheetKindLabel(table)}" {columns} {rows} />

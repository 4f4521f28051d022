<script lang="ts">
  import Download from "@lucide/svelte/icons/download";
  import { TABLES } from "#shared/case/tables.ts";
  import type { TableName } from "#shared/case/types.ts";
  import { required } from "#shared/collections.ts";
  import Menu from "../components/Menu.svelte";
  import { caseTableCsv } from "./table-csv.ts";
  import { tableExports } from "./workbooks.ts";
  import { navigation } from "../state/navigation.svelte.ts";
  import { scenario } from "../state/scenario.svelte.ts";
  import { host } from "../transport.ts";

  const section = $derived(navigation.dataSection);

  const csvOf = (table: TableName) => ({
    label: `${TABLES[table].label} as CSV`,
    run: () =>
      host.saveFile({
        name: `${TABLES[table].label} - ${scenario.summary?.name}.csv`,
        bytes: caseTableCsv(required(scenario.draft), table, navigator.language),
      }),
  });
</script>

<Menu
  label="Export"
  icon={Download}
  align="end"
  items={[...(section === "settings" ? [] : [csvOf(section)]), ...tableExports()]}
/>

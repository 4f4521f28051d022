<!-- @component Every workbook that can be made of the selected scenario. -->
<script lang="ts">
  import Download from "@lucide/svelte/icons/download";
  import Menu from "../components/Menu.svelte";
  import { reportExports, tableExports } from "./workbooks.ts";
</script>

<Menu
  label="Export"
  icon={Download}
  look="quiet"
  align="end"
  items={[...reportExports(), "separator", ...tableExports()]}
/>

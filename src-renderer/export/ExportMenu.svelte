<!-- @component Every workbook that can be made of the selected scenario. -->
<script lang="ts">
  import Download from "@lucide/svelte/icons/download";
  import { MediaQuery } from "svelte/reactivity";
  import Menu from "../components/Menu.svelte";
  import { reportExports, tableExports } from "./workbooks.ts";

  const narrow = new MediaQuery("width < 1200px");
</script>

<Menu
  label="Export"
  icon={Download}
  iconOnly={narrow.current}
  look="quiet"
  align="end"
  items={[...reportExports(), "separator", ...tableExports()]}
/>

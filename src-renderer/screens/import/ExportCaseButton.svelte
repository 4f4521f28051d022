<script lang="ts">
  import Download from "@lucide/svelte/icons/download";
  import Menu from "../../components/Menu.svelte";
  import { tableExports } from "../../export/workbooks.ts";
</script>

<Menu label="Export" icon={Download} align="end" items={tableExports()} />

<!-- @component Picks spreadsheets to import into the open case. -->
<script lang="ts">
  import FileUp from "@lucide/svelte/icons/file-up";
  import Button from "#renderer/components/Button.svelte";
  import { importer } from "./importer.svelte.ts";
</script>

<Button icon={FileUp} onclick={() => importer.pick("case")}>Import…</Button>

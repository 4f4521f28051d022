<script lang="ts">
  import FileDown from "@lucide/svelte/icons/file-down";
  import Printer from "@lucide/svelte/icons/printer";
  import Button from "#renderer/components/Button.svelte";
  import { host } from "#renderer/transport.ts";

  let { title, disabled }: { title: string; disabled: boolean } = $props();
</script>

<Button icon={Printer} {disabled} onclick={() => window.print()}>Print</Button>
<Button icon={FileDown} {disabled} onclick={() => host.savePdf(title)}>Save as PDF</Button>

<script lang="ts">
  import FileText from "@lucide/svelte/icons/file-text";
  import Button from "#renderer/components/Button.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import { steps } from "#renderer/state/negotiate-steps.svelte.ts";
  import { tableAnalysis } from "./analysis.svelte.ts";
  import Arguments from "./Arguments.svelte";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import ResponseCard from "./ResponseCard.svelte";
  import SupplierTable from "./SupplierTable.svelte";
  import Tiers from "./Tiers.svelte";
  import WithPlan from "#renderer/components/WithPlan.svelte";

  const table = tableAnalysis();
  const row = $derived(table.value?.rows.find(({ supplier }) => supplier === counterpart.name));
</script>

<WithPlan>
  <div class="stack screen">
    <SupplierTable {table} />
    <div class="chosen">
      <h2><SupplierName name={counterpart.name} /></h2>
      <Button icon={FileText} onclick={() => steps.open("room")}>Negotiate with it</Button>
    </div>
    <ResponseCard />
    {#if row}
      {#if row.tiers.length > 0}<Tiers {row} />{/if}
      <Arguments {row} />
    {/if}
  </div>
</WithPlan>

<style>
  .screen {
    width: 100%;
    max-width: 1680px;
    margin: 0 auto;
  }
  .chosen {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
    padding-left: var(--space-4);
  }
  h2 {
    min-width: 0;
    font-size: var(--text-large);
  }
</style>

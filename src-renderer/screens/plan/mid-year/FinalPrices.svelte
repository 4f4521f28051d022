<!-- @component Says where a price paid keeps past purchases from earning a rebate, and offers to mend that. -->
<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import { distinct } from "#shared/collections.ts";
  import type { DraftRow } from "#shared/columns/column.ts";
  import { listOf } from "#shared/format.ts";
  import Button from "#renderer/components/Button.svelte";
  import { editRows } from "#renderer/state/edits.ts";

  let { data }: { data: Case } = $props();

  const withRebates = $derived(
    new Set<unknown>([...data.discounts, ...data.deals].map(({ supplier }) => supplier)),
  );
  const isFinal = ({ supplier, period, price }: DraftRow): boolean =>
    price !== undefined && withRebates.has(supplier) && indexOf(data).isOver(String(period));
  const suppliers = $derived(distinct(data.ordered.filter(isFinal).map((row) => row.supplier)));

  function beforeRebates(row: DraftRow): DraftRow {
    const { price, ...rest } = row;
    return isFinal(row) ? { ...rest, priceBeforeRebates: price } : row;
  }

  const mend = () =>
    editRows("Count prices as before rebates", ({ ordered }) => [
      { table: "ordered", start: 0, remove: ordered.length, insert: ordered.map(beforeRebates) },
    ]);
</script>

{#if suppliers.length > 0}
  <p class="row" role="note">
    What you bought from {listOf(suppliers, 4)} at a price paid counts toward tiers, but earns no rebate.
    <Button onclick={mend}>Rebates are still due on it</Button>
  </p>
{/if}

<style>
  p {
    justify-content: space-between;
    padding: 0 var(--space-4) var(--space-2);
    color: var(--warn);
  }
</style>

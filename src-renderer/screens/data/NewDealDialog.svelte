<script lang="ts">
  import { untrack } from "svelte";
  import type { DraftCase } from "#shared/case/types.ts";
  import { describeChange } from "#shared/changes/change.ts";
  import DealBuilder from "#renderer/components/deal/DealBuilder.svelte";
  import { dealOf, PATTERNS, type DealWords } from "#renderer/components/deal/patterns.ts";
  import Dialog from "#renderer/components/Dialog.svelte";
  import { editRows } from "#renderer/state/edits.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";

  let { draft, onclose }: { draft: DraftCase; onclose(): void } = $props();
  let words = $state.raw<DealWords>({
    pattern: PATTERNS[0],
    supplier: untrack(() => draft.offers.find((row) => row.supplier)?.supplier?.toString()),
    basis: "quantity",
  });
  const deal = $derived(dealOf(words, draft.deals));

  function add(): Promise<boolean> | false {
    if (typeof deal === "string") return false;
    const { kind: _, tiers, ...terms } = deal;
    const insert = tiers.map((tier) => ({ ...terms, ...tier }));
    return editRows("Add deal", ({ deals }) => [
      { table: "deals", start: deals.length, remove: 0, insert },
    ]);
  }
</script>

<Dialog
  title="Add a deal"
  submit="Add deal"
  canSubmit={typeof deal !== "string"}
  width={660}
  onsubmit={add}
  {onclose}
>
  <DealBuilder data={draft} bind:words />
  <p role="status" aria-label="The deal">
    {#if typeof deal === "string"}
      <span class="muted">{deal}</span>
    {:else}
      <strong>{describeChange(deal, scenario.format)}.</strong>
    {/if}
  </p>
</Dialog>

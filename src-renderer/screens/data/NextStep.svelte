<!-- @component What a case still lacks before it can be solved, or before a term counts. -->
<script lang="ts">
  import type { DraftCase } from "#shared/case/types.ts";
  import Button from "#renderer/components/Button.svelte";
  import { navigation } from "#renderer/state/navigation.svelte.ts";
  import ImportButton from "../import/ImportButton.svelte";

  let { draft }: { draft: DraftCase } = $props();
  const STEPS = [
    { table: "demand", name: "Demand", what: "what you need, and how much" },
    { table: "offers", name: "Offers", what: "who sells it, and at which price" },
  ] as const;
  const next = $derived(STEPS.find(({ table }) => draft[table].length === 0));
  const lacksCapital = $derived(
    navigation.dataSection === "suppliers" &&
      draft.options.costOfCapital === undefined &&
      draft.suppliers.some(({ paymentDays }) => paymentDays),
  );
</script>

{#if next}
  <section class="row" aria-label="What to do next">
    <p>
      <strong>Next, fill in {next.name}:</strong>
      {next.what}. Type, paste from Excel, or import your files. Demand and Offers are enough for a
      plan.
    </p>
    {#if navigation.dataSection !== next.table}
      <Button onclick={() => navigation.openData(next.table)}>Open {next.name}</Button>
    {/if}
    <ImportButton />
  </section>
{:else if lacksCapital}
  <section class="row" aria-label="What to do next">
    <p>
      <strong>Next, set your cost of capital:</strong> without it, paying later is worth nothing.
    </p>
    <Button onclick={() => navigation.openData("settings")}>Open Settings</Button>
  </section>
{/if}

<style>
  section {
    padding: var(--space-2) var(--space-4);
    border-radius: var(--radius-large);
    background: var(--accent-soft);
  }
  p {
    flex: 1 1 240px;
  }
</style>

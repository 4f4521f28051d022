<!-- @component What the import would do: rows by table, or for a quote all that differs. -->
<script lang="ts">
  import { TABLES } from "#shared/case/tables.ts";
  import { groupBy } from "#shared/collections.ts";
  import { countOf } from "#shared/format.ts";
  import { sheetKindLabel } from "#shared/import/meanings.ts";
  import type { ImportPreview, TableEffect } from "#shared/import/preview.ts";
  import type { Destination } from "./destination.ts";

  let { preview, destination }: { preview: ImportPreview; destination: Destination } = $props();
  const { differences, differenceCount, currency, unit } = $derived(preview);

  function describe(effect: TableEffect): string {
    if (destination === "new") return countOf(effect.added, "row");
    return (["added", "changed", "removed", "unchanged"] as const)
      .filter((fate) => effect[fate] > 0)
      .map((fate) => `${effect[fate].toLocaleString(navigator.language)} ${fate}`)
      .join(", ");
  }
</script>

{#snippet line(name: string, value: string)}
  <li><span>{name}</span><span class="value">{value}</span></li>
{/snippet}

<div role="group" aria-label="Outcome">
  {#if destination === "variant"}
    <h3>{countOf(differenceCount, "difference")} from the baseline</h3>
    {#each groupBy(differences, ({ supplier }) => supplier) as [supplier, own] (supplier)}
      <p class="muted small supplier"><bdi>{supplier}</bdi></p>
      <ul aria-label={supplier}>
        {#each own as { what, before, after }, position (position)}
          {@render line(what, `${before ?? "none"} → ${after ?? "none"}`)}
        {/each}
      </ul>
    {/each}
    {#if differenceCount > differences.length}
      <p class="muted supplier">and {differenceCount - differences.length} more</p>
    {/if}
  {:else}
    <h3>{destination === "new" ? "The new case" : "What changes"}</h3>
    <ul>
      {#each preview.effects as effect (effect.table)}
        {@render line(TABLES[effect.table].label, describe(effect))}
      {/each}
      {#if preview.purchaseCount > 0}
        {@render line(sheetKindLabel("purchases"), countOf(preview.purchaseCount, "row"))}
      {/if}
      {@render line("Currency", currency || "not stated")}
      {@render line("Unit", unit || "not stated")}
    </ul>
  {/if}
</div>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-3);
    padding: 5px 0;
    border-bottom: 1px solid var(--line);
  }
  .value {
    margin-left: auto;
    font-variant-numeric: tabular-nums;
    font-weight: 500;
    text-align: end;
  }
  .supplier {
    margin-top: var(--space-2);
  }
</style>

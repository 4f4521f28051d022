<!-- @component The largest suppliers' shares, and this supplier's among them. -->
<script lang="ts">
  import { greatest, sum } from "#shared/collections.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";

  let { plan, supplier }: { plan: PricedPlan; supplier: string } = $props();
  const MOST_NAMED = 7;
  const rows = $derived.by(() => {
    const ranked = plan.suppliers
      .filter((each) => each.share > 0 || each.supplier === supplier)
      .toSorted((a, b) => b.share - a.share);
    const named = ranked.filter((each, rank) => rank < MOST_NAMED || each.supplier === supplier);
    const rest = ranked.filter((each) => !named.includes(each));
    const others = { supplier: `${rest.length} more`, share: sum(rest, ({ share }) => share) };
    return rest.length > 1 ? [...named, others] : ranked;
  });
  const largest = $derived(greatest(rows, ({ share }) => share) || 1);
</script>

<ul aria-label="Shares">
  {#each rows as row, position (position)}
    <li class:own={row.supplier === supplier}>
      <bdi class="truncate">{row.supplier}</bdi>
      <span class="bar" style:width="{(100 * row.share) / largest}%"></span>
      <span class="figure">{scenario.format.share(row.share)}</span>
    </li>
  {/each}
</ul>

<style>
  li {
    display: grid;
    grid-template-columns: 110px 1fr 44px;
    align-items: center;
    gap: 8px;
    height: 20px;
  }
  .bar {
    height: 10px;
    border-radius: 2px;
    background: var(--line-strong);
  }
  .own {
    font-weight: 600;
  }
  .own .bar {
    background: var(--accent);
  }
</style>

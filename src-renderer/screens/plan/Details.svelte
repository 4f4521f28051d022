<script lang="ts">
  import type { PlanResult } from "#shared/result.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";

  let { result }: { result: PlanResult } = $props();
  const facts = $derived.by(() => {
    const { format } = scenario;
    const { status, cost, bound, seconds, details } = result;
    return Object.entries({
      Status: status,
      "Lower bound": format.money(bound),
      Gap: format.percent(cost > 0 ? (cost - bound) / cost : 0, 5),
      Time: `${format.number(seconds, 2)} s`,
      Model: details.model,
      Variables: format.number(details.variables),
      Binaries: format.number(details.binaries),
      Constraints: format.number(details.constraints),
      Iterations: format.number(details.iterations),
      Nodes: format.number(details.nodes),
    });
  });
</script>

<details class="small">
  <summary class="muted">Details</summary>
  <dl>
    {#each facts as [name, value] (name)}
      <div>
        <dt class="muted">{name}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
</details>

<style>
  summary {
    width: fit-content;
    padding: var(--space-1);
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-5);
    padding: var(--space-1) var(--space-4);
    font-variant-numeric: tabular-nums;
  }
</style>

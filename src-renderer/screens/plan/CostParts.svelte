<script lang="ts">
  import { COST_PARTS, costLines, type CostLine } from "#shared/pricing/cost-parts.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import { ROUNDING, roundingOf } from "#shared/rounding.ts";
  import Card from "#renderer/components/Card.svelte";
  import { signed } from "#renderer/components/signed.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";

  let { plan }: { plan: PricedPlan } = $props();
  const { format } = $derived(answer);
  const lines = $derived(costLines([plan]));
  const paid = $derived(lines.filter(({ part }) => !COST_PARTS[part].unpaid));
  const unpaid = $derived(lines.filter(({ part }) => COST_PARTS[part].unpaid));
  const amountOf = ({ amounts }: CostLine): number => amounts[0] ?? 0;
</script>

{#snippet steps(from: number, parts: CostLine[], to: number)}
  {@const rounding = roundingOf([from, ...parts.map(amountOf)], to, format.money)}
  {#each parts as line (line.part)}
    <tr>
      <th scope="row">{line.label}</th>
      <td class="figure" class:good={amountOf(line) < 0}>{format.money(amountOf(line))}</td>
    </tr>
  {/each}
  {#if rounding}
    <tr class="muted">
      <th scope="row">{ROUNDING}</th>
      <td class="figure">{signed(rounding, format.money)}</td>
    </tr>
  {/if}
{/snippet}

<Card title="How the cost adds up">
  <table aria-label="How the cost adds up">
    <tbody>
      {@render steps(0, paid, unpaid.length > 0 ? plan.paid : plan.cost)}
      {#if unpaid.length > 0}
        <tr class="paid">
          <th scope="row">Paid</th>
          <td class="figure">{format.money(plan.paid)}</td>
        </tr>
        {@render steps(plan.paid, unpaid, plan.cost)}
      {/if}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">{unpaid.length > 0 ? "Total cost" : "Total"}</th>
        <td class="figure">{format.money(plan.cost)}</td>
      </tr>
    </tfoot>
  </table>
</Card>

<style>
  table {
    border-spacing: 0;
  }
  :is(th, td) {
    padding: 0 0 6px;
    font-weight: inherit;
  }
  th {
    text-align: left;
  }
  :is(tfoot, .paid) :is(th, td) {
    padding-top: 6px;
    border-top: 1px solid var(--line-strong);
    font-weight: 600;
  }
  tfoot :is(th, td) {
    padding-bottom: 0;
  }
</style>

<script lang="ts">
  import { COST_PARTS, costLines } from "#shared/pricing/cost-parts.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";

  let { plan }: { plan: PricedPlan } = $props();
  const { format } = $derived(answer);
  const lines = $derived(costLines([plan]));
  const firstUnpaid = $derived(lines.find(({ part }) => COST_PARTS[part].unpaid)?.part);
</script>

<Card title="How the cost adds up">
  <table aria-label="How the cost adds up">
    <tbody>
      {#each lines as { part, label, amounts } (label)}
        {@const amount = amounts[0] ?? 0}
        {#if part === firstUnpaid}
          <tr class="paid">
            <th scope="row">Paid</th>
            <td class="figure">{format.money(plan.paid)}</td>
          </tr>
        {/if}
        <tr>
          <th scope="row">{label}</th>
          <td class="figure" class:good={amount < 0}>{format.money(amount)}</td>
        </tr>
      {/each}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">{firstUnpaid ? "Total cost" : "Total"}</th>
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

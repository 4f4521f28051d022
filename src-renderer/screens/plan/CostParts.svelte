<script lang="ts">
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";

  let { plan }: { plan: PricedPlan } = $props();
  const { format } = $derived(answer);
  const lines = $derived.by(() => {
    const { contractVolume, discount, spot, freight, fixed, surplus } = plan.parts;
    const extras = [
      { label: "Spot purchases", amount: spot },
      { label: "Freight and duty", amount: freight },
      { label: "Suppliers' fixed costs", amount: fixed },
      { label: "Cost of unused surplus", amount: surplus },
    ];
    return [
      { label: "Contract volume, before discount", amount: contractVolume },
      { label: "Discount earned", amount: -discount },
      ...extras.filter(({ amount }) => amount > 0),
    ];
  });
</script>

<Card title="How the cost adds up">
  <table aria-label="How the cost adds up">
    <tbody>
      {#each lines as { label, amount } (label)}
        <tr>
          <th scope="row">{label}</th>
          <td class="figure" class:good={amount < 0}>{format.money(amount)}</td>
        </tr>
      {/each}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">Total</th>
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
  tfoot :is(th, td) {
    padding: 6px 0 0;
    border-top: 1px solid var(--line-strong);
    font-weight: 600;
  }
</style>

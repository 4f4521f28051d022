<!-- @component The quantity in each period, on each of the terms on the supplier's page. -->
<script lang="ts">
  import type { Handout } from "#shared/brief/handout.ts";
  import type { Formatter } from "#shared/format.ts";

  let { handout, format }: { handout: Handout; format: Formatter } = $props();
  const IN_A_ROW = 12;
  const periods = $derived(handout.periods ?? []);
  const starts = $derived(periods.flatMap((_, at) => (at % IN_A_ROW === 0 ? at : [])));
  const lines = $derived(
    [
      { label: "Current", quantities: handout.now.byPeriod },
      { label: "Your last offer", quantities: handout.theirs?.byPeriod },
      { label: "Proposed", quantities: handout.asked.byPeriod },
    ].filter(({ quantities }) => quantities),
  );
</script>

<section>
  <h3>Quantity by period</h3>
  {#each starts as from (from)}
    <table aria-label="Quantity by period">
      <thead>
        <tr>
          <td></td>
          {#each periods.slice(from, from + IN_A_ROW) as period (period)}<th scope="col">
              {period}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each lines as { label, quantities = [] } (label)}
          <tr>
            <th scope="row">{label}</th>
            {#each quantities.slice(from, from + IN_A_ROW) as quantity, at (at)}
              <td>{format.number(quantity, quantity >= 100 ? 0 : 1)}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/each}
</section>

<style>
  section table {
    table-layout: auto;
    font-size: 10px;
  }
  table :is(td, thead th) {
    padding: 3px 0 3px 4px;
    text-align: right;
  }
  td {
    white-space: nowrap;
  }
</style>

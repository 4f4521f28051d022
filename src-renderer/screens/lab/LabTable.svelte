<!-- @component One column a model. `step` marks the cells that are being worked out. -->
<script lang="ts">
  import { sum } from "#shared/collections.ts";
  import { labTables } from "#shared/lab/tables.ts";
  import { MODEL_NAMES, type LabReport, type LabStep } from "#shared/lab/types.ts";

  let { report, step }: { report: LabReport; step?: LabStep } = $props();
  const tables = $derived(labTables(report, navigator.language));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="scroller" role="region" aria-label="Models compared" tabindex="0">
  <table>
    <thead>
      <tr>
        <td colspan="2"></td>
        {#each report.models as { model } (model)}<th scope="col">{MODEL_NAMES[model]}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each tables as { title, gap, rows } (gap)}
        {#each rows as { label, cells }, line (label)}
          <tr class:first={line === 0} class:last={line === rows.length - 1}>
            {#if line === 0}<th class="title" scope="row" rowspan={rows.length}>{title}</th>{/if}
            <th scope="row" class="muted">{label}</th>
            {#each report.models as { model, refusal }, at (model)}
              {#if !refusal}
                <td class:working={step?.model === model && step.gap === gap}>{cells[at]}</td>
              {:else if gap === null && line === 0}
                <td class="refusal muted small" rowspan={sum(tables, (table) => table.rows.length)}>
                  {refusal}
                </td>
              {/if}
            {/each}
          </tr>
        {/each}
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    max-height: max(200px, 100vh - 310px);
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  table {
    width: 100%;
    min-width: 860px;
    border-spacing: 0;
    table-layout: fixed;
    font-variant-numeric: tabular-nums;
  }
  :is(th, td) {
    height: 23px;
    padding: 0 var(--space-3);
    text-align: right;
  }
  thead {
    position: sticky;
    top: 0;
    background: var(--raised);
  }
  thead td {
    width: 240px;
    height: 30px;
  }
  .first > * {
    padding-top: var(--space-1);
    border-top: 1px solid var(--line-strong);
  }
  .last > * {
    padding-bottom: var(--space-1);
  }
  tbody th {
    text-align: left;
    white-space: nowrap;
  }
  .title {
    padding-top: 6px;
    vertical-align: top;
  }
  th.muted {
    font-weight: 400;
  }
  .working {
    background: var(--accent-soft);
  }
  .refusal {
    padding-inline: var(--space-2);
    background: var(--hover);
    text-align: left;
    vertical-align: top;
  }
</style>

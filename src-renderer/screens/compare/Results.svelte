<!-- @component One column a plan: what it assumes, what it costs and what it saves. -->
<script lang="ts">
  import { greatest } from "#shared/collections.ts";
  import { writeCsv } from "#shared/export/csv.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import { LAST_YEAR_SAVING, savingLabel } from "#shared/comparison/last-year-tables.ts";
  import { offerExport } from "#renderer/components/card-exports.svelte.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { choice } from "./choice.svelte.ts";
  import { STATUSES } from "./column.ts";
  import type { Comparison } from "./comparison.svelte.ts";
  import { isInOtherWorld, worthOf } from "./other-world.ts";
  import { premises, resultLines } from "./result-lines.ts";
  import Saving from "./Saving.svelte";

  let { comparison }: { comparison: Comparison } = $props();
  const { columns, reference, savings, runs } = $derived(comparison);
  const { format } = $derived(answer);
  const lines = $derived(resultLines(columns, reference, savings, format));
  /** In pixels: enough for the longest cost, which is never cut or wrapped. */
  const width = $derived(
    Math.max(124, 22 + 9.2 * greatest(columns, ({ plan }) => format.money(plan?.cost ?? 0).length)),
  );
  const hasLastYear = $derived(columns.some(({ lastYear }) => lastYear));
  const firstOfPlan = $derived(lines.find(({ isOfSaving }) => !isOfSaving)?.label);
  const group = $props.id();

  offerExport({ extension: "csv", bytes: csv });

  function csv(): Uint8Array {
    const saved = columns.map((column, at) => {
      const saving = savings[at] ?? worthOf(column, reference);
      if (saving) return saving.proved ? saving.value : estimateText(saving, format);
      return column === reference ? "Reference" : undefined;
    });
    const table = {
      columns: ["Figure", ...columns.map(({ name }) => name)].map((label) => ({ label })),
      rows: [
        ["Status", ...columns.map(({ status }) => STATUSES[status].text)],
        ...(hasLastYear ? [[LAST_YEAR_SAVING, ...columns.map((one) => one.lastYear?.saving)]] : []),
        ["Total cost", ...columns.map(({ plan }) => plan?.cost)],
        [savingLabel(hasLastYear), ...saved],
        ...lines.map(({ label, figures }) => [label, ...figures]),
      ],
    };
    return writeCsv(table, navigator.language);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="scroller" role="group" aria-label="Cost and saving" tabindex="0">
  <table aria-label="Cost and saving" style:min-width="{154 + columns.length * width}px">
    <colgroup>
      <col class="labels" />
      {#each columns as column (column.id)}<col class:reference={column === reference} />{/each}
    </colgroup>
    <thead>
      <tr>
        <td></td>
        {#each columns as { id, name } (id)}
          <th scope="col"><bdi class="clamp" title={name}>{name}</bdi></th>
        {/each}
      </tr>
    </thead>
    <tbody>
      <tr>
        <th scope="row">Assumes</th>
        {#each columns as column (column.id)}
          <td class="muted small">
            {#each premises(column, scenario.baseline, scenario.summary?.variants ?? [], scenario.format) as text, at (at)}
              <p class="clamp" title={text}>{text}</p>
            {/each}
          </td>
        {/each}
      </tr>
      <tr>
        <th scope="row">Status</th>
        {#each columns as { id, status }, at (id)}
          {@const { tone, text } = STATUSES[runs[at]?.state === "working" ? "solving" : status]}
          <td><Badge {tone}>{text}</Badge></td>
        {/each}
      </tr>
      {#if hasLastYear}
        <tr class="ruled">
          <th scope="row">{LAST_YEAR_SAVING}</th>
          {#each columns as { id, lastYear } (id)}
            <td>
              {#if lastYear}
                {@const { saving: value, atOldPrices } = lastYear}
                <Saving
                  saving={{ value, low: value, high: value, proved: true }}
                  of={atOldPrices}
                />
              {:else}
                <span class="muted">–</span>
              {/if}
            </td>
          {/each}
        </tr>
      {/if}
      <tr class="ruled">
        <th scope="row">Total cost</th>
        {#each columns as { id, plan }, at (id)}
          {@const soFar = runs[at]?.progress?.cost}
          <td>
            {#if plan}
              <strong class="cost">{format.money(plan.cost)}</strong>
            {:else if soFar}
              {format.money(soFar)}
              <p class="muted small">so far</p>
            {:else}
              <span class="muted">–</span>
            {/if}
          </td>
        {/each}
      </tr>
      <tr>
        <th scope="row">{savingLabel(hasLastYear)}</th>
        {#each columns as column, at (column.id)}
          {@const saving = savings[at]}
          {@const worth = worthOf(column, reference)}
          <td>
            {#if saving}
              <Saving {saving} of={reference?.plan?.cost ?? 0} />
            {:else if worth}
              <Saving saving={worth} of={column.world?.result.cost ?? 0} />
              <p class="muted small">than no deal in its world</p>
            {:else if column === reference}
              <span class="muted">Measured from here</span>
            {:else if column.plan && reference?.plan}
              {@const less = reference.plan.cost - column.plan.cost}
              {isInOtherWorld(column, reference) ? "Another world" : "Not comparable"}
              <p class="muted small">
                Priced {format.money(Math.abs(less))}
                {less < 0 ? "higher" : "lower"}
              </p>
            {:else}
              <span class="muted">–</span>
            {/if}
          </td>
        {/each}
      </tr>
      {#each lines as { label, figures, shown, show } (label)}
        <tr class:ruled={label === firstOfPlan}>
          <th scope="row">{label}</th>
          {#each shown ?? figures as figure, at (at)}
            <td class:muted={figure === undefined}>{figure === undefined ? "–" : show(figure)}</td>
          {/each}
        </tr>
      {/each}
      <tr class="ruled">
        <th scope="row">Reference</th>
        {#each columns as { id, name } (id)}
          <td>
            <label>
              <input
                type="radio"
                name={group}
                aria-label="Measure from {name}"
                checked={id === reference?.id}
                onchange={() => choice.measureFrom(id)}
              />
            </label>
          </td>
        {/each}
      </tr>
    </tbody>
  </table>
</div>

<style>
  .scroller {
    overflow-x: auto;
    outline-offset: -2px;
    scroll-padding-left: 154px;
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
    table-layout: fixed;
  }
  .labels {
    width: 154px;
  }
  .reference {
    background: var(--page);
  }
  :is(th, td) {
    padding: var(--space-1) var(--space-3) var(--space-1) var(--space-1);
    text-align: right;
    vertical-align: baseline;
  }
  thead th {
    padding-top: var(--space-2);
    font-weight: 600;
    vertical-align: bottom;
  }
  tr > :first-child {
    position: sticky;
    left: 0;
    padding-inline: var(--space-4) 0;
    background: var(--surface);
    color: var(--muted);
    font-weight: 400;
    text-align: left;
  }
  .ruled > * {
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }
  tr:has(+ .ruled) > *,
  tbody tr:last-child > * {
    padding-bottom: var(--space-2);
  }
  .clamp {
    --lines: 6;
  }
  p + p {
    margin-top: var(--space-1);
  }
  .cost {
    font-size: var(--text-large);
  }
  label {
    display: block;
    cursor: pointer;
  }
  input {
    margin: 0;
    vertical-align: -2px;
  }
</style>

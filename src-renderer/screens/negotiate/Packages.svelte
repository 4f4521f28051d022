<!-- @component Solved terms, one a row, with what each side gets. Each opens as a variant. -->
<script lang="ts" module>
  import type { Package } from "#shared/negotiation/types.ts";

  export interface PackageRow extends Package {
    label: string;
    /** The variant's name, after the supplier's. */
    name: string;
    remark?: string;
  }
</script>

<script lang="ts">
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import { changesPaymentDays } from "#shared/negotiation/fine-print.ts";
  import Button from "#renderer/components/Button.svelte";
  import { signed } from "#renderer/components/signed.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { openVariant } from "../leverage/open-variant.ts";
  import type { Talks } from "#renderer/state/talks.svelte.ts";
  import { termSentences } from "#renderer/components/term-sentences.ts";

  let { label, rows, talks }: { label: string; rows: PackageRow[]; talks: Talks } = $props();
  const { format } = $derived(answer);
</script>

<table class="ruled" aria-label={label}>
  <thead class="muted small">
    <tr>
      <th scope="col">Terms</th>
      <th scope="col" class="figure">You save</th>
      {#if talks.margin !== undefined}<th scope="col" class="figure">Its profit</th>{/if}
      <th scope="col"><span class="visually-hidden">Open</span></th>
    </tr>
  </thead>
  <tbody>
    {#each rows as row (row.label)}
      {@const gain = talks.profitGainOf(row)}
      <tr>
        <th scope="row">
          <strong>{row.label}</strong>
          {#each termSentences(row.changes, scenario.format) as sentence, at (at)}
            <p>{sentence}</p>
          {/each}
          {#if row.remark}<p class="muted small">{row.remark}</p>{/if}
          {#if gain !== undefined && changesPaymentDays(row.changes)}
            <p class="muted small">Its profit is before what the wait costs it.</p>
          {/if}
        </th>
        <td class="figure">
          <strong>{estimateText(row.saving, format).replace(" to ", "\nto ")}</strong>
        </td>
        {#if gain !== undefined}<td class="figure">{signed(gain, format.money)}</td>{/if}
        <td class="figure">
          <Button
            aria-label="Open {row.name} as a variant"
            onclick={() => openVariant(row.changes, `${talks.supplier}: ${row.name}`, null)}
          >
            Open
          </Button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    position: relative;
  }
  th:first-child {
    width: 100%;
  }
  /* On one line, a range would squeeze the terms. */
  td strong {
    white-space: pre;
  }
</style>

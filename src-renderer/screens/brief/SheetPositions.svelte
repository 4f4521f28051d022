<!-- @component Positions or offers side by side, with what each side gets against the baseline. -->
<script lang="ts" module>
  import type { Valued } from "#renderer/state/valued.svelte.ts";

  export interface SheetColumn {
    label: string;
    valued?: Valued;
    /** Said in place of its terms where it has none. */
    missing?: string;
  }
</script>

<script lang="ts">
  import { gainOf, type Gain } from "#shared/brief/gain.ts";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import { signed } from "#renderer/components/signed.ts";
  import { answer, type Start } from "#renderer/state/answer.svelte.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { termSentences } from "#renderer/components/term-sentences.ts";

  let { name, start, columns }: { name: string; start: Start; columns: SheetColumn[] } = $props();
  const { format } = $derived(answer);
  const { supplier, margin } = $derived(counterpart.brief);
  const gains = $derived(
    columns.map(
      ({ valued }) => valued?.plan && gainOf(supplier, start.plan, valued.plan, margin, start.data),
    ),
  );

  function savingText({ valued }: SheetColumn): string {
    const saving = valued?.figures?.saving;
    if (!saving) return valued?.fault ? "No plan" : valued?.solving ? "…" : "–";
    return saving.proved && saving.value < 0
      ? `Costs ${format.money(-saving.value)}`
      : estimateText(saving, format);
  }
</script>

{#snippet row(label: string, text: (gain: Gain) => string)}
  <tr>
    <th scope="row">{label}</th>
    {#each gains as gain, position (position)}<td>{gain ? text(gain) : "–"}</td>{/each}
  </tr>
{/snippet}

<table aria-label={name}>
  <thead>
    <tr>
      <td class="labels"></td>
      {#each columns as { label } (label)}<th scope="col">{label}</th>{/each}
    </tr>
  </thead>
  <tbody>
    <tr>
      <th scope="row">Terms</th>
      {#each columns as { label, valued, missing = "…" } (label)}
        {@const sentences = valued ? termSentences(valued.changes, scenario.format) : [missing]}
        <td class:muted={!valued}>
          {#each sentences as sentence, position (position)}<p>{sentence}</p>{/each}
          {#if valued?.giveaways.length}<p class="muted">Reveals a rival's terms</p>{/if}
        </td>
      {/each}
    </tr>
    <tr class="saving">
      <th scope="row">Our saving</th>
      {#each columns as column (column.label)}<td>{savingText(column)}</td>{/each}
    </tr>
    {@render row("Its share", ({ share }) => format.share(share))}
    {@render row("Its revenue", ({ revenue }) => format.money(revenue))}
    {@render row("Its revenue gain", ({ revenueGain }) => signed(revenueGain, format.money))}
    {#if margin !== undefined}
      {@render row("Its profit gain", ({ profitGain = 0 }) => signed(profitGain, format.money))}
    {/if}
  </tbody>
</table>

<style>
  .labels {
    width: 112px;
  }
  table thead th {
    color: var(--text);
    font-weight: 600;
  }
  .saving {
    background: var(--sunken);
  }
  .saving > * {
    vertical-align: middle;
  }
  .saving td {
    font-size: 14px;
    font-weight: 600;
  }
</style>

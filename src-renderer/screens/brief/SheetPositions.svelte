<!-- @component Opening ask, target and walk-away side by side, with what each side gets. -->
<script lang="ts">
  import { ROLE_LABELS } from "#shared/brief/brief.ts";
  import { gainOf, type Gain } from "#shared/brief/gain.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import { lineage } from "#shared/workspace.ts";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import { changeSentences } from "#renderer/components/change-sentences.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import { signed } from "#renderer/components/signed.ts";
  import type { Picked } from "./picked.svelte.ts";

  let { plan, picks }: { plan: PricedPlan; picks: Picked[] } = $props();
  const MOST_CHANGES = 4;
  const { format } = $derived(answer);
  const { supplier, margin } = $derived(counterpart.brief);
  const gains = $derived(
    picks.map((pick) => pick.plan && gainOf(supplier, plan, pick.plan, margin)),
  );

  /** The changes that the selected scenario does not have already. */
  function sentencesOf({ variant, fault }: Picked): string[] {
    if (!variant) return [fault ? "Its variant was deleted" : "Not picked"];
    const variants = scenario.summary?.variants ?? [];
    const shared = lineage(variants, scenario.variant?.id ?? null);
    const own = lineage(variants, variant.id).filter((each) => !shared.includes(each));
    const changes = own.flatMap((each) => each.changes);
    if (changes.length === 0) return ["No new terms"];
    return changeSentences(changes, scenario.format, MOST_CHANGES);
  }

  function savingText({ saving, solving, fault, variant }: Picked): string {
    if (!saving) return solving ? "…" : variant && fault ? "No plan" : "–";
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

<table aria-label="Positions">
  <thead>
    <tr>
      <td class="labels"></td>
      {#each picks as { role } (role)}<th scope="col">{ROLE_LABELS[role]}</th>{/each}
    </tr>
  </thead>
  <tbody>
    <tr>
      <th scope="row">Terms</th>
      {#each picks as pick (pick.role)}
        <td class:muted={!pick.variant}>
          {#each sentencesOf(pick) as sentence, position (position)}<p>{sentence}</p>{/each}
          {#if pick.giveaways.length > 0}<p class="muted">Reveals a rival's terms</p>{/if}
        </td>
      {/each}
    </tr>
    <tr class="saving">
      <th scope="row">Our saving</th>
      {#each picks as pick (pick.role)}<td>{savingText(pick)}</td>{/each}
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

<!-- @component For one position: packages that are worth the same, and what each lever is worth. -->
<script lang="ts">
  import { ROLE_LABELS } from "#shared/brief/brief.ts";
  import { listOf } from "#shared/format.ts";
  import type { ExchangeRate, LeverKind } from "#shared/negotiation/types.ts";
  import { pointsText } from "#renderer/charts/response/points.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import Select from "#renderer/components/Select.svelte";
  import { analysis } from "#renderer/state/analysis.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import Progress from "#renderer/components/Progress.svelte";
  import Packages from "../Packages.svelte";
  import type { Talks } from "#renderer/state/talks.svelte.ts";

  let { talks }: { talks: Talks } = $props();
  const FIRST_SHOWN = 3;
  const LABELS: Record<LeverKind, string> = {
    rate: "By rate",
    days: "By payment days",
    threshold: "By a lower threshold",
    bonus: "By a bonus",
    prices: "By item prices",
  };
  const { format } = $derived(answer);
  const choices = $derived(
    [
      ...talks.positions.map(({ role, changes }) => ({ label: ROLE_LABELS[role], changes })),
      { label: "Your last offer", changes: talks.last("ours")?.changes },
      { label: "Their last offer", changes: talks.last("theirs")?.changes },
    ].filter(({ changes }) => changes?.length),
  );
  let wanted = $state(ROLE_LABELS.target);
  let showsAll = $state(false);
  const chosen = $derived(choices.find(({ label }) => label === wanted) ?? choices[0]);

  const query = analysis(
    "negotiate.equalOffers",
    () =>
      chosen?.changes && !talks.isProposing
        ? { supplier: talks.supplier, changes: chosen.changes }
        : null,
    { ofBaseline: true },
  ).follow();
  const rows = $derived(
    (query.value?.state === "ready" ? query.value.offers : []).map((offer) => ({
      ...offer,
      label: LABELS[offer.lever],
      name: `${chosen?.label} ${LABELS[offer.lever]}`.toLowerCase(),
    })),
  );

  function stepOf(rate: ExchangeRate): string {
    switch (rate.lever) {
      case "rate":
        return "1 point of discount";
      case "days":
        return `${rate.days} more days to pay`;
      case "prices":
        return `${format.percent(rate.cut)} off ${listOf(rate.items)}`;
      case "bonus":
        return `A bonus of ${scenario.format.of(talks.supplier).money(rate.amount)}`;
      case "threshold":
        return `Thresholds ${format.percent(rate.cut)} lower`;
    }
  }
</script>

{#if chosen}
  <Card title="Equal offers" hint="Worth the same to you. Let them choose.">
    {#snippet actions()}
      <Progress analysis={query} label="Working out equal offers" />
      <Select
        label="Equal to"
        value={chosen.label}
        options={choices.map(({ label }) => ({ value: label, label }))}
        onchange={(label) => (wanted = label)}
      />
    {/snippet}
    {#if query.value?.state === "ready"}
      {@const { rates } = query.value}
      <div class="parts">
        <div>
          {#if rows.length > 0}
            <Packages
              label="Equal offers"
              rows={showsAll ? rows : rows.slice(0, FIRST_SHOWN)}
              {talks}
            />
          {:else}
            <p class="muted">No other lever gives round terms of the same worth.</p>
          {/if}
          {#if !showsAll && rows.length > FIRST_SHOWN}
            <Button look="quiet" onclick={() => (showsAll = true)}>
              Show {rows.length - FIRST_SHOWN} more
            </Button>
          {/if}
        </div>
        <div class="stack">
          <table class="ruled" aria-label="Rates of exchange">
            <thead class="muted small">
              <tr>
                <th scope="col">Rates of exchange</th>
                <th scope="col" class="figure">Worth to you</th>
                <th scope="col" class="figure">As discount</th>
              </tr>
            </thead>
            <tbody>
              {#each rates as rate (rate.lever)}
                <tr>
                  <th scope="row">{stepOf(rate)}</th>
                  <td class="figure">{format.money(rate.worth)}</td>
                  <td class="figure">{pointsText(rate.points, format)}</td>
                </tr>
              {/each}
            </tbody>
          </table>
          {#if !scenario.baseline?.options.costOfCapital}
            <p class="muted small">To trade payment days, give your cost of capital in Data.</p>
          {/if}
        </div>
      </div>
    {:else if query.value}
      <p class="muted">{query.value.reason}</p>
    {/if}
  </Card>
{/if}

<style>
  .parts {
    display: grid;
    align-items: start;
    gap: var(--space-3) var(--space-5);
  }
  @container screen (min-width: 900px) {
    .parts {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    }
  }
</style>

<script lang="ts">
  import { amountText, rewardText, scopeOf } from "#shared/leverage/tier-text.ts";
  import type { LeverageRow, Reward, TierPosition } from "#shared/leverage/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { cushionCell, nextTierCell } from "./cells.ts";
  import CellView from "./CellView.svelte";

  let { row }: { row: LeverageRow } = $props();
  const { format } = $derived(answer);
  const amount = (value: number, at: TierPosition): string => amountText(value, at, format);
  const rate = (value: number): string => format.percent(value, 2);
  const reward = (tier: Reward | null, at: TierPosition): string | number | undefined =>
    tier?.perUnit || tier?.bonus ? rewardText(tier, at, format) : tier?.rate;
  const hasDeals = $derived(row.tiers.some(({ deal }) => deal));
  const columns: TableColumn<TierPosition>[] = $derived([
    { label: hasDeals ? "Schedule or deal" : "Schedule", value: scopeOf },
    { label: "Bought", value: (at) => at.amount, format: amount },
    {
      label: "Tier held",
      value: (at) => reward(at.cushion, at),
      format: rate,
      help: "The tier that you could lose",
    },
    {
      label: "Cushion",
      value: (at) => at.cushion?.fraction,
      format: rate,
      cell: cushion,
      help: "How far purchases can fall with the tier kept",
    },
    {
      label: "Cost if lost",
      value: (at) => at.cushion?.lossCost,
      format: format.money,
      help: "How much more the same purchases would cost without the tier",
    },
    { label: "Next tier", value: (at) => reward(at.next, at), format: rate },
    {
      label: "To buy",
      value: (at) => at.next?.distance,
      format: amount,
      cell: distance,
      help: "How much more you must buy to reach it",
    },
    {
      label: "Worth now",
      value: (at) => at.next?.worth,
      format: format.money,
      help: "What the same purchases would save if the tier were granted now",
    },
  ]);
</script>

{#snippet cushion(at: TierPosition)}
  {#if at.cushion}<span class="muted">{amount(at.cushion.amount, at)} ·</span>{/if}
  <CellView cell={cushionCell(row.supplier, at, format)} />
{/snippet}

{#snippet distance(at: TierPosition)}
  {#if at.next && at.next.fraction !== null}<span class="muted">
      {amount(at.next.distance, at)} ·
    </span>{/if}
  <CellView cell={nextTierCell(row.supplier, at, format)} />
{/snippet}

<Card
  title="Tiers"
  hint="Money here is for the same purchases. A variant plans anew, and may do better."
  flush
>
  <DataTable label="Tiers" {columns} rows={row.tiers} maxHeight="195px" />
</Card>

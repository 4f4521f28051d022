<script lang="ts">
  import { rangeIn, verdictOn, type RangePair } from "#shared/certainty/near-ties.ts";
  import type { Spotlight } from "#shared/comparison/answer-sentence.ts";
  import { supplierMoves, type SupplierMove } from "#shared/comparison/compare-plans.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import { WHISKER_HELP } from "#renderer/charts/whisker.ts";
  import { bare } from "#renderer/components/bare-format.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { allOr } from "#renderer/components/option.ts";
  import Segmented from "#renderer/components/Segmented.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { measure } from "#renderer/state/measure.svelte.ts";
  import { VERDICTS } from "../../certainty/verdicts.ts";
  import { signed } from "#renderer/components/signed.ts";
  import { byBaselineShare, byInterest, volumeGained } from "./share-rows.ts";
  import PairedBars from "./PairedBars.svelte";

  interface Props {
    /** Absent when there is nothing to compare with. */
    before?: PricedPlan;
    after: PricedPlan;
    /** Each side's, once it is known. */
    ranges?: Partial<RangePair>;
    supplier: string;
    spotlight: Spotlight | null;
  }

  let { before, after, ranges, supplier, spotlight }: Props = $props();

  const MOST_CHARTED = 8;
  /** Until the user chooses, the shares are those that the answer speaks of. */
  let chosen = $state.raw<{ plant?: string } | null>(null);

  const { format } = $derived(answer);
  const plants = $derived(after.suppliers[0]?.plants.map(({ plant }) => plant) ?? []);
  const plant = $derived(plants.find((name) => name === (chosen ?? spotlight)?.plant));
  const moves = $derived(
    byInterest(
      supplierMoves({ before: before ?? after, after }, plant),
      spotlight?.supplier ?? supplier,
    ),
  );
  const charted = $derived(byBaselineShare(moves.slice(0, MOST_CHARTED)));

  const pair = $derived(
    ranges?.before && ranges.after && { before: ranges.before, after: ranges.after },
  );
  const whiskers = $derived(
    (before ? [ranges?.before, ranges?.after] : [ranges?.after]).map(
      (side) => side && charted.map((move) => rangeIn(side, move.supplier, plant)),
    ),
  );
  const from = $derived(ranges ? measure.column : "Baseline");

  /** A shorter chart leaves its room to the table. */
  const spareHeight = $derived((MOST_CHARTED - charted.length) * 23);
  const VOLUME_HELP = "Business volume: contract volume before discount, plus spot sales";
  const columns: TableColumn<SupplierMove>[] = $derived([
    { label: "Supplier", value: (move) => move.supplier, cell: name },
    ...(before
      ? ([
          { label: from, value: ({ share }) => share.before, format: format.share },
          { label: "Variant", value: ({ share }) => share.after, format: format.share },
          {
            label: "Points",
            value: ({ share }) => 100 * (share.after - share.before),
            format: (points) => signed(points, bare.fixed(1).quantity),
          },
          {
            label: "Volume change",
            help: VOLUME_HELP,
            value: volumeGained,
            format: (money) => signed(money, format.money),
          },
        ] satisfies TableColumn<SupplierMove>[])
      : ([
          { label: "Share", value: ({ share }) => share.after, format: format.share },
          {
            label: "Volume",
            help: VOLUME_HELP,
            value: ({ volume }) => volume.after,
            format: (money) => format.money(money),
          },
        ] satisfies TableColumn<SupplierMove>[])),
  ]);
</script>

{#snippet name(move: SupplierMove)}
  {@const verdict = pair && verdictOn(move, pair, plant)}
  <div class="name" title={move.supplier}>
    <SupplierName name={move.supplier} />
    {#if verdict && verdict !== "forced"}
      <span class="verdict" title={VERDICTS[verdict].help}>{VERDICTS[verdict].text}</span>
    {/if}
  </div>
{/snippet}

<Card title={before ? "Who gains, who loses" : "Shares"} flush>
  {#snippet actions()}
    {#if plants.length > 1}
      <Segmented
        label="Shares of"
        value={plant}
        options={allOr("Company", plants)}
        onchange={(scope) => (chosen = { plant: scope })}
      />
    {/if}
  {/snippet}
  <div class="bars">
    <PairedBars moves={charted} from={before && from} {whiskers} {plant} />
    <p class="muted small">
      {#if before}Upper bar: {from.toLowerCase()}. Lower: variant.{/if}
      {#if ranges?.after}{before ? "Whiskers: range of near-ties." : WHISKER_HELP}{/if}
      {#if charted.length < moves.length}{charted.length} of {moves.length} are drawn.{/if}
    </p>
  </div>
  <DataTable
    label="Shares by supplier"
    {columns}
    rows={before ? moves : byBaselineShare(moves)}
    maxHeight={before ? `round(down, max(150px, 60vh - 330px) + ${spareHeight}px, 30px)` : "300px"}
  />
</Card>

<style>
  .bars {
    display: grid;
    gap: var(--space-1);
    padding: 0 var(--space-4);
  }
  .name {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-width: 132px;
    contain: inline-size;
  }
  .verdict {
    flex: none;
    color: var(--warn);
    font-size: 11px;
    font-variant-numeric: normal;
    font-weight: 500;
  }
</style>

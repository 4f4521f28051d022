<script lang="ts">
  import type { CurvePoint } from "#shared/certainty/types.ts";
  import { changeFor, describeCurve, kneeOf } from "#shared/certainty/upheaval.ts";
  import { capitalised } from "#shared/format.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import Segmented from "#renderer/components/Segmented.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { analysis } from "#renderer/state/analysis.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { measure } from "#renderer/state/measure.svelte.ts";
  import { workspace } from "#renderer/state/workspace.svelte.ts";
  import RowAction from "./RowAction.svelte";
  import { trust } from "./trust.svelte.ts";
  import UpheavalChart from "./UpheavalChart.svelte";
  import Waiting from "./Waiting.svelte";

  const TODAY = "what you buy today";
  let wantsToday = $state(false);
  const hasToday = $derived(workspace.stored?.hasToday ?? false);
  const hasMoves = $derived(measure.comparison !== undefined);
  const fromToday = $derived(hasToday && (wantsToday || !hasMoves));
  const query = analysis("certainty.upheaval", () =>
    fromToday || hasMoves ? { from: measure.from, fromToday } : null,
  ).follow();

  const { format } = $derived(answer);
  const curve = $derived(query.value);
  const best = $derived(curve?.points.at(-1));
  const origin = $derived(fromToday ? TODAY : measure.before);
  const money = (amount: number): string => format.money(amount);
  const starred = (amount: number, { proved }: CurvePoint): string =>
    `${money(amount)}${proved ? "" : "*"}`;

  const columns: TableColumn<CurvePoint>[] = $derived([
    { label: "Business moved", value: (point) => point.moved, format: money },
    { label: "Total cost", value: (point) => point.cost, format: starred },
    { label: "Saving", value: (point) => point.saving, format: starred },
    ...(best && best.saving > 0
      ? [
          {
            label: "Of the best saving",
            value: (point: CurvePoint) => point.saving / best.saving,
            format: (part: number) => format.percent(part),
          },
        ]
      : []),
    { label: "Variant", value: () => "", cell: keep, width: "140px" },
  ]);

  function keepPoint(point: CurvePoint): void {
    if (!curve) return;
    measure.wanted = "baseline";
    const name = point.moved < 0.5 ? "Move nothing" : `Move only ${money(point.moved)}`;
    void trust.keep(changeFor(curve, point), name);
  }
</script>

{#snippet keep(point: CurvePoint)}
  {#if point === best}
    <span class="muted">The best plan</span>
  {:else}
    <RowAction about="moving {money(point.moved)}" onclick={() => keepPoint(point)}>
      Keep as a variant
    </RowAction>
  {/if}
{/snippet}

{#if hasToday && hasMoves}
  <div class="row">
    Moving from
    <Segmented
      label="Moving from"
      bind:value={wantsToday}
      options={[
        { value: false, label: measure.from === "parent" ? "The parent" : "The baseline" },
        { value: true, label: capitalised(TODAY) },
      ]}
    />
  </div>
{/if}

{#if !fromToday && !hasMoves}
  <EmptyState
    title="There is nothing to move from yet"
    text="Make a change in What if, or add what you buy today under Compare."
  />
{:else if curve}
  {@const sentence = describeCurve(curve, format)}
  <p role="status"><strong>{sentence}</strong></p>
  <Card
    title="Saving against business moved"
    hint={curve.isLikeForLike
      ? `Both are measured from ${origin}`
      : `Moves are from ${origin}. That is not like for like, so savings are from the first row.`}
    flush
  >
    {#if curve.points.length > 1}
      <div class="chart">
        <UpheavalChart points={curve.points} knee={kneeOf(curve)} label={sentence} />
      </div>
    {/if}
    <DataTable label="Saving against business moved" {columns} rows={curve.points} />
  </Card>
  {#if curve.points.some(({ proved }) => !proved)}
    <p class="muted small">* Not proved: a plan that moves as little may cost less.</p>
  {/if}
{:else}
  <Waiting doing="Finding plans that move less…" failure={query.failure} />
{/if}

<style>
  .chart {
    padding: 0 var(--space-2);
  }
</style>

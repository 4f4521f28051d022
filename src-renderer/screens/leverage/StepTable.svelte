<script lang="ts">
  import { tidy } from "#shared/collections.ts";
  import {
    askFor,
    goodsRevenue,
    pointAt,
    profitAt,
    type CurvePoint,
  } from "#shared/leverage/curve.ts";
  import type { ResponseCurve } from "#shared/leverage/types.ts";
  import { sayable } from "#renderer/charts/response/points.ts";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { signed } from "#renderer/components/signed.ts";
  import VariantLink from "./VariantLink.svelte";

  let { curve, margin }: { curve: ResponseCurve; margin?: number } = $props();
  const { format } = $derived(answer);
  const rows = $derived(curve.steps.map((step) => askFor(curve, step).point));
  const edge = (points: number): string => format.number(points, 3);
  const columns: TableColumn<CurvePoint>[] = $derived([
    { label: "From, points", value: ({ step }) => tidy(step.from * 100), format: edge },
    { label: "To, points", value: ({ step }) => tidy(step.to * 100), format: edge },
    {
      label: "Ask for",
      value: ({ extra }) => tidy(extra * 100),
      format: edge,
      cell: ask,
      help: "A round figure just inside the step. The money in this row is at this figure.",
    },
    { label: "Its share", value: ({ share }) => share, format: format.share },
    { label: "Its revenue", value: goodsRevenue, format: format.money },
    {
      label: "Revenue gained",
      value: (point) => goodsRevenue(point) - goodsRevenue(pointAt(curve, 0)),
      format: (gain) => signed(gain, format.money),
    },
    ...(margin === undefined
      ? []
      : [
          {
            label: "Its profit",
            value: (point: CurvePoint) => profitAt(curve, point, margin),
            format: format.money,
          },
        ]),
    {
      label: "Your saving",
      value: ({ saving }) => (saving.proved ? saving.value : estimateText(saving, format)),
      rank: ({ saving }) => saving.value,
      format: format.money,
    },
  ]);
</script>

{#snippet ask({ extra, changes }: CurvePoint)}
  {#if sayable(extra) === extra}
    <VariantLink text={format.number(extra * 100, 2)} {changes} />
  {:else}
    <span class="muted" title="No hundredth of a point falls inside this step">Too narrow</span>
  {/if}
{/snippet}

<details>
  <summary>Table of steps <span class="muted">({format.number(rows.length)})</span></summary>
  <DataTable label="Steps" {columns} {rows} maxHeight="345px" />
</details>

<style>
  summary {
    font-weight: 500;
  }
</style>

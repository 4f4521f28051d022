<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import { rangeIn } from "#shared/certainty/near-ties.ts";
  import { distinct, greatest, required } from "#shared/collections.ts";
  import { withLabels } from "#shared/comparison/labels.ts";
  import { aligned, TOPICS } from "#shared/comparison/side-by-side.ts";
  import ShareBars from "#renderer/charts/ShareBars.svelte";
  import { WHISKER_HELP } from "#renderer/charts/whisker.ts";
  import Card from "#renderer/components/Card.svelte";
  import { allOr } from "#renderer/components/option.ts";
  import Segmented from "#renderer/components/Segmented.svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { bare } from "#renderer/components/bare-format.ts";
  import { columnRanges } from "./column-ranges.svelte.ts";
  import type { Column } from "./column.ts";
  import FigureTable from "./FigureTable.svelte";

  let { columns, referenceAt }: { columns: Column[]; referenceAt: number } = $props();
  const { format } = $derived(scenario);
  const plants = $derived(
    distinct(columns.flatMap(({ terms }) => (terms ? indexOf(terms).plants : []))),
  );
  let chosen = $state<string>();
  const plant = $derived(plants.find((name) => name === chosen));

  const rows = $derived.by(() => {
    const plans = columns.map(({ plan }) => plan);
    const all =
      plant === undefined
        ? aligned(TOPICS.shares, plans)
        : aligned(TOPICS.plantShares, plans)
            .filter(({ names }) => names[0] === plant)
            .map(({ names, figures }) => ({ names: names.slice(1), figures }));
    const most = (figures: (number | null)[]): number => greatest(figures, (one) => one ?? 0);
    return all
      .filter(({ figures }) => most(figures) > 0)
      .sort(
        ({ figures: a }, { figures: b }) =>
          (b[referenceAt] ?? 0) - (a[referenceAt] ?? 0) || most(b) - most(a),
      );
  });
  const scopes = $derived(columns.filter(({ plan }) => plan).map(({ name }) => name));
  const rangesOf = columnRanges(() => columns);
  const ranges = $derived(columns.filter(({ plan }) => plan).map(rangesOf));
  const bars = $derived(
    rows.map(({ names: [supplier = ""], figures }) => ({
      supplier,
      shares: figures.filter((share) => share !== null),
      ranges: ranges.map((own) => own && rangeIn(own, supplier, plant)),
    })),
  );
</script>

<Card
  title="Shares by supplier"
  hint="Of business volume, before discount. Differences are in points. {ranges.some(Boolean)
    ? WHISKER_HELP
    : ''}"
  flush
>
  {#snippet actions()}
    {#if plants.length > 1}
      <Segmented
        label="Shares of"
        value={plant}
        options={allOr("Company", plants)}
        onchange={(name) => (chosen = name)}
      />
    {/if}
  {/snippet}
  <div>
    <ShareBars label="Chart of shares by supplier" {scopes} suppliers={bars} longestScope={32} />
  </div>
  <FigureTable
    label="Shares by supplier"
    {...withLabels(required(columns.find(({ terms }) => terms)?.terms), ["Supplier"], rows)}
    {columns}
    {referenceAt}
    show={(share) => (share === 0 ? "–" : format.share(share))}
    showDifference={(size) => bare.fixed(1).quantity(100 * size)}
  />
</Card>

<style>
  div {
    padding: 0 var(--space-4);
  }
</style>

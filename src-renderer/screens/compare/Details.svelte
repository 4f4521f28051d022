<!-- @component The plans side by side, down to ingredients, recipes and tiers. -->
<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import { required } from "#shared/collections.ts";
  import { itemLabel, withLabels } from "#shared/comparison/labels.ts";
  import { aligned, TOPICS } from "#shared/comparison/side-by-side.ts";
  import Card from "#renderer/components/Card.svelte";
  import { decimalsFor } from "#renderer/components/decimals.ts";
  import SearchField from "#renderer/components/SearchField.svelte";
  import Segmented from "#renderer/components/Segmented.svelte";
  import { matching } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { bare } from "#renderer/components/bare-format.ts";
  import type { Column } from "./column.ts";
  import FigureTable from "./FigureTable.svelte";

  interface Props {
    columns: Column[];
    referenceAt: number;
    onlyChanged: boolean;
  }

  let { columns, referenceAt, onlyChanged = $bindable() }: Props = $props();
  const { format } = $derived(scenario);

  const data = $derived(required(columns.find(({ terms }) => terms)?.terms));
  const plans = $derived(columns.map(({ plan }) => plan));

  const VIEWS = $derived({
    ingredients: { label: `${itemLabel(data)}s`, hint: "The quantity from each supplier" },
    purchases: { label: "By plant", hint: "The quantity that each plant buys" },
    production: { label: "Recipes", hint: "The quantity made by each recipe" },
    tiers: { label: "Tiers", hint: "The tier reached on each schedule" },
    rates: { label: "Rates", hint: "The discount that each plant gets" },
    deals: { label: "Deals", hint: "What each deal pays" },
    makeOrBuy: { label: "Make or buy", hint: "The quantity of each intermediate" },
    periods: { label: "By period", hint: "The quantity bought in each period" },
    stock: { label: "Stock", hint: "What is held at the end of each period" },
  });
  type View = keyof typeof VIEWS;
  const hasDiscounts = $derived(columns.some(({ terms }) => terms?.discounts.length));
  const offered: Partial<Record<View, boolean>> = $derived({
    ingredients: true,
    purchases:
      !indexOf(data).onlyPlant || plans.some((plan) => plan?.purchases.some(({ spot }) => spot)),
    tiers: hasDiscounts,
    rates: hasDiscounts,
  });
  const options = $derived(
    (Object.keys(VIEWS) as View[])
      .filter((id) => offered[id] ?? plans.some((plan) => plan && TOPICS[id].figures(plan)?.length))
      .map((value) => ({ value, label: VIEWS[value].label })),
  );

  let chosen = $state<View>();
  const view = $derived(options.find(({ value }) => value === chosen)?.value ?? "ingredients");
  let search = $state("");

  const { labels, rows: all } = $derived(
    withLabels(data, TOPICS[view].labels, aligned(TOPICS[view], plans, indexOf(data).periods)),
  );
  const kept = $derived(onlyChanged ? all.filter(({ varies }) => varies) : all);
  const rows = $derived([...matching(kept, ({ names }) => names, search)]);
  const empty = $derived.by(() => {
    if (all.length === 0) return "These plans have none.";
    return kept.length === 0 ? "Nothing here differs between the plans." : "Nothing matches.";
  });

  /** The unit is then named once, above the table. */
  const isCrowded = $derived(columns.length > 3);
  const hint = $derived.by(() => {
    const inUnits = isCrowded && data.unit && !["tiers", "rates", "deals"].includes(view);
    return VIEWS[view].hint + (inUnits ? `, in ${data.unit}` : "");
  });

  const shows = $derived.by(() => {
    if (view === "tiers")
      return { show: (tier: number) => (tier ? `Tier ${tier}` : "None"), showDifference: String };
    if (view === "deals") return { show: answer.format.money, showDifference: answer.format.money };
    if (view === "rates")
      return {
        show: format.fixed(2).percent,
        showDifference: (size: number) => bare.fixed(2).quantity(100 * size),
      };
    const quantities = all.flatMap(({ figures }) => figures.map((figure) => figure ?? 0));
    const decimals = decimalsFor(quantities, 4);
    const { quantity } = (isCrowded ? bare : format).fixed(decimals);
    return {
      show: (figure: number) => (figure === 0 ? "–" : quantity(figure)),
      showDifference: bare.fixed(decimals).quantity,
    };
  });
</script>

<Card title="In detail" {hint} flush>
  {#snippet actions()}
    {#if options.length > 1}
      <Segmented label="Detail" value={view} {options} onchange={(id) => (chosen = id)} />
    {/if}
  {/snippet}
  <div class="row filters">
    <SearchField label="Filter the detail" bind:value={search} />
    <label class="row"><input type="checkbox" bind:checked={onlyChanged} />Only what changed</label>
  </div>
  {#key view}
    <FigureTable
      label={VIEWS[view].label}
      {labels}
      {rows}
      {columns}
      {referenceAt}
      {empty}
      {...shows}
    />
  {/key}
</Card>

<style>
  .filters {
    padding: 0 var(--space-4) var(--space-1);
  }
  label {
    gap: var(--space-1);
  }
</style>

<script lang="ts">
  import { isProved, rangeIn, verdictOn } from "#shared/certainty/near-ties.ts";
  import { rangeText, UNPROVED_NOTE } from "#shared/certainty/range-text.ts";
  import type { Ranges } from "#shared/certainty/types.ts";
  import { spotlightOf } from "#shared/comparison/answer-sentence.ts";
  import { supplierMoves, type SupplierMove } from "#shared/comparison/compare-plans.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { allOr } from "#renderer/components/option.ts";
  import Segmented from "#renderer/components/Segmented.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { certainty } from "#renderer/state/certainty.svelte.ts";
  import { measure } from "#renderer/state/measure.svelte.ts";
  import { outlook } from "#renderer/state/outlook.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { VERDICTS } from "./verdicts.ts";
  import Waiting from "./Waiting.svelte";

  let { plan }: { plan: PricedPlan } = $props();
  let plant = $state(measure.comparison && spotlightOf(measure.comparison)?.plant);

  const { format } = $derived(answer);
  const { ranges } = $derived(certainty);
  const own = $derived(certainty.after.value);
  const plans = $derived(measure.comparison?.plans);
  const plants = $derived(plan.suppliers[0]?.plants.map((at) => at.plant) ?? []);
  const rows = $derived(
    supplierMoves(plans ?? { before: plan, after: plan }, plant).sort(
      (a, b) => b.share.after - a.share.after,
    ),
  );
  const sides = $derived(plans ? ranges && [ranges.before, ranges.after] : own && [own]);
  const isAllProved = $derived(
    sides?.every((side) => rows.every(({ supplier }) => isProved(rangeIn(side, supplier, plant)))),
  );
  const verdictOf = (move: SupplierMove) => ranges && verdictOn(move, ranges, plant);

  function sideColumns(
    label: string,
    side: "before" | "after",
    of: Ranges,
  ): TableColumn<SupplierMove>[] {
    const range = ({ supplier }: SupplierMove) => rangeIn(of, supplier, plant);
    return [
      { label, value: ({ share }) => share[side], format: format.share },
      {
        label: plans ? `Range ${side}` : "Range",
        value: (move) => rangeText(range(move), format),
        rank: (move) => range(move).high.bound - range(move).low.bound,
        format: String,
      },
    ];
  }

  const columns: TableColumn<SupplierMove>[] = $derived([
    { label: "Supplier", value: (move) => move.supplier, cell: name },
    ...(plans && ranges ? sideColumns("Before", "before", ranges.before) : []),
    ...(own ? sideColumns(plans ? "After" : "Share", "after", own) : []),
    ...(plans
      ? [
          {
            label: "Move",
            value: (move: SupplierMove) => {
              const verdict = verdictOf(move);
              return verdict ? VERDICTS[verdict].text : "None";
            },
            cell: badge,
          },
        ]
      : []),
  ]);
</script>

{#snippet name(move: SupplierMove)}<SupplierName name={move.supplier} />{/snippet}
{#snippet badge(move: SupplierMove)}
  {@const verdict = verdictOf(move)}
  {#if verdict}{@const { text, tone, help } = VERDICTS[verdict]}<Badge {tone} title={help}>
      {text}
    </Badge>{:else}<span class="muted">None</span>{/if}
{/snippet}

<p>
  Many plans cost almost the same. A share's range is the least and the most that it is among them.
  {#if plans}A move is forced only if its ranges before and after do not overlap.{/if}
</p>
<div class="row">
  Almost the same means up to
  <NumberField
    label="Almost the same cost"
    value={outlook.almost}
    suffix={scenario.draft?.currency}
    width="140px"
    onchange={(almost) => outlook.keep("Set what is almost the same cost", () => ({ almost }))}
    onclear={() => outlook.keep("Set what is almost the same cost", () => ({ almost: undefined }))}
  />
  more than the best plan.
</div>

{#if sides}
  <Card title="Ranges of shares" hint={plans && `Before is ${measure.before}`} flush>
    {#snippet actions()}
      {#if plants.length > 1}
        <Segmented label="Ranges of" bind:value={plant} options={allOr("Company", plants)} />
      {/if}
    {/snippet}
    <DataTable label="Ranges of shares" {columns} {rows} maxHeight="390px" />
  </Card>
  {#if !isAllProved}<p class="muted small">{UNPROVED_NOTE}</p>{/if}
{:else if certainty.isWithheld}
  <EmptyState
    title="The plan itself is not proved best"
    text="Its ranges cannot be proved either, and may come out wide. They take up to 20 seconds a plan."
  >
    <Button onclick={() => certainty.insist()}>Find the ranges</Button>
  </EmptyState>
{:else}
  <Waiting doing="Finding the ranges…" failure={certainty.failure} />
{/if}

<script lang="ts">
  import ShieldCheck from "@lucide/svelte/icons/shield-check";
  import type { Case } from "#shared/case/types.ts";
  import type { Cliffs } from "#shared/certainty/cliffs.ts";
  import { describeThreshold } from "#shared/certainty/thresholds.ts";
  import { sum } from "#shared/collections.ts";
  import { countOf } from "#shared/format.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { certainty } from "#renderer/state/certainty.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { trust } from "./trust.svelte.ts";
  import Waiting from "./Waiting.svelte";

  type Row = Cliffs["suppliers"][number];

  let { data }: { data: Case } = $props();
  const USUAL_MARGIN = 0.02;
  let margin = $state(USUAL_MARGIN);

  const { format } = $derived(answer);
  const { value: cliffs, state: progress, failure } = $derived(certainty.cliffs);
  const thresholds = $derived(cliffs?.suppliers.flatMap((row) => row.thresholds) ?? []);
  const inForce = $derived(data.options.tierMargin ?? 0);
  const columns: TableColumn<Row>[] = $derived([
    { label: "Supplier", value: (row) => row.supplier, cell: name, total: "Total" },
    {
      label: "Rests on",
      value: (row) =>
        row.thresholds.map((one) => describeThreshold(one, scenario.format)).join("; "),
    },
    {
      label: "At stake",
      value: (row) => row.atStake,
      format: (money) => format.money(money),
      total: format.money(sum(cliffs?.suppliers ?? [], (row) => row.atStake)),
    },
  ]);
</script>

{#snippet name(row: Row)}<SupplierName name={row.supplier} />{/snippet}

{#if cliffs}
  <p>
    This plan rests on {countOf(thresholds.length, "threshold")}. With the same mix and
    {format.percent(cliffs.fall)} less demand, it loses
    <strong>{format.money(cliffs.atStake)}</strong> of discounts.
  </p>
  <Card title="Thresholds at risk" flush>
    <DataTable label="Thresholds at risk" {columns} rows={cliffs.suppliers} maxHeight="360px" />
  </Card>
  {#if thresholds.some(({ ingredient }) => ingredient === undefined)}
    <div class="row">
      Count a tier only where the plan is
      <NumberField
        label="Margin on tiers"
        bind:value={margin}
        percent
        max={0.5}
        step={0.01}
        width="76px"
      />
      above its threshold.
      <Button look="primary" onclick={() => trust.planWithMargin(margin)}>
        Plan with this margin
      </Button>
    </div>
    <p class="muted small">
      That makes a variant, whose extra cost is the price of the insurance. Forecast recommends a
      margin.
    </p>
  {/if}
  {#if thresholds.some(({ ingredient }) => ingredient !== undefined)}
    <p class="muted small">A margin does not protect a price break.</p>
  {/if}
{:else if progress === "done"}
  <EmptyState
    icon={ShieldCheck}
    title="This plan rests on no threshold"
    text={inForce > 0
      ? `With its margin, every tier that it counts survives a fall of ${format.percent(inForce / (1 + inForce))}.`
      : "With the same mix and 1% less demand, it loses no tier, deal or price break."}
  />
{:else}
  <Waiting doing="Checking the thresholds…" {failure} />
{/if}

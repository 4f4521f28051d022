<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Tier } from "#shared/case/schedules.ts";
  import { SCHEDULE_KIND_LABELS } from "#shared/case/tables.ts";
  import type { Case } from "#shared/case/types.ts";
  import { tidy } from "#shared/collections.ts";
  import { listOf } from "#shared/format.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { quantityFormat } from "#renderer/components/decimals.ts";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { onlyIf } from "./columns.ts";
  import MiniCurve from "./MiniCurve.svelte";
  import { marginNote, standingRows, type StandingRow } from "./standing-rows.ts";

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  const { format } = $derived(answer);
  const rows = $derived(standingRows(plan, data));
  const byPlant = $derived(rows.some(({ plant }) => plant !== undefined));
  const without = $derived(
    indexOf(data).suppliers.filter((name) => indexOf(data).schedulesOf(name).length === 0),
  );
  const hint = $derived(
    [
      byPlant ? "A plant gets the better of its own rate and the company's." : "",
      without.length > 0 && rows.length > 0 ? `No volume discount from ${listOf(without, 4)}.` : "",
      marginNote(data, format),
    ]
      .join(" ")
      .trim(),
  );

  const quantity = $derived(
    quantityFormat(
      format,
      rows
        .filter(({ basis }) => basis === "quantity")
        .flatMap((row) => [row.amount, row.shortBy ?? 0]),
    ),
  );
  // A quoted rate such as 2.125% must not be rounded.
  const isFine = ({ rate }: Tier): boolean => !Number.isInteger(tidy(rate * 1e4));
  const { percent } = $derived(format.fixed(rows.some(({ tiers }) => tiers.some(isFine)) ? 4 : 2));
  const amount = (value: number, { basis, supplier }: StandingRow): string =>
    basis === "spend" ? format.of(supplier).money(value) : quantity(value);
  const tierText = ({ tier, tiers }: StandingRow): string =>
    tier < 0 ? "None" : `${tier + 1} of ${tiers.length}`;
  const columns: TableColumn<StandingRow>[] = $derived([
    { label: "Supplier", value: (row) => row.supplier, cell: supplier },
    ...onlyIf<StandingRow>(byPlant, { label: "Schedule", value: (row) => row.plant ?? "Company" }),
    ...onlyIf<StandingRow>(
      rows.some(({ kind }) => kind === "incremental"),
      { label: "Kind", value: (row) => SCHEDULE_KIND_LABELS[row.kind] },
    ),
    {
      label: "Tier reached",
      value: tierText,
      cell: curve,
    },
    { label: "On contract", value: (row) => row.amount, format: amount },
    {
      label: "Rate",
      help: "For an incremental (stepped) schedule, the average over all bands",
      value: (row) => row.rate,
      format: (rate, { kind }) => `${kind === "incremental" ? "avg. " : ""}${percent(rate)}`,
    },
    ...onlyIf<StandingRow>(byPlant, {
      label: "Applies at",
      help: "The plants that buy on contract at this rate",
      value: (row) => listOf(row.appliesAt, 3) || "–",
    }),
    {
      label: "Next rate",
      value: (row) => row.next?.rate,
      format: percent,
    },
    { label: "From", value: (row) => row.next?.from, format: amount },
    { label: "Short by", value: (row) => row.shortBy, format: amount },
  ]);
</script>

{#snippet supplier(row: StandingRow)}<SupplierName name={row.supplier} />{/snippet}
{#snippet curve(row: StandingRow)}
  <span><MiniCurve {row} />{tierText(row)}</span>
{/snippet}

<Card title="Where each supplier stands on its curve" {hint} flush>
  <DataTable label="Discount tiers reached" {columns} {rows} maxHeight="735px" />
</Card>

<style>
  span {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
</style>

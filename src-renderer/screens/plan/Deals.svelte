<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import { quotedAmount } from "#shared/case/booked-spend.ts";
  import { lowered } from "#shared/case/lower.ts";
  import type { Case } from "#shared/case/types.ts";
  import { required } from "#shared/collections.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { dealScope } from "#renderer/components/deal/deal-scope.ts";
  import { paysText } from "#renderer/components/deal/pays-text.ts";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { onlyIf, summedMoney } from "./columns.ts";
  import { marginNote } from "./standing-rows.ts";

  let { plan, data }: { plan: PricedPlan; data: Case } = $props();
  const { format } = $derived(answer);

  /** Its terms are in the supplier's currency, as quoted. What it earns is in the case's. */
  const rows = $derived(
    plan.suppliers.flatMap(({ supplier, deals }) =>
      deals.map(({ deal: name, basis, amount, tier, rebate }) => {
        const dealIn = (of: Case) =>
          required(
            indexOf(of)
              .dealsOf(supplier)
              .find(({ deal }) => deal === name),
          );
        const quoted = dealIn(data);
        const asQuoted = quotedAmount(data, { supplier, deal: name, basis });
        const from = dealIn(lowered(data)).tiers[tier + 1]?.from;
        const [reached, next] = [tier, tier + 1].map((at) => {
          const own = quoted.tiers[at];
          return own && paysText(own, format.of(supplier));
        });
        return {
          ...quoted,
          rebate,
          reached,
          next,
          at: asQuoted(amount),
          from: from && asQuoted(from),
        };
      }),
    ),
  );
  type Row = (typeof rows)[number];
  const hasNext = $derived(rows.some(({ from }) => from !== undefined));

  function amount(value: number, { basis, supplier }: Row): string {
    return { quantity: format.quantity, spend: format.of(supplier).money, share: format.share }[
      basis
    ](value);
  }

  const columns: TableColumn<Row>[] = $derived([
    { label: "Supplier", value: (row) => row.supplier, cell: supplier, total: "Total" },
    { label: "Deal", value: (row) => row.deal },
    { label: "Terms", value: (row) => dealScope(row, format.of(row.supplier)) },
    { label: "Tier reached", value: (row) => row.reached ?? "None" },
    ...onlyIf<Row>(hasNext, { label: "Next tier", value: (row) => row.next }),
    { label: "Stands at", value: (row) => row.at, format: amount },
    ...onlyIf<Row>(hasNext, { label: "Next from", value: (row) => row.from, format: amount }),
    ...onlyIf<Row>(hasNext, {
      label: "Short by",
      value: (row) => row.from && row.from - row.at,
      format: (short, row) =>
        row.basis === "share" ? `${format.number(short * 100, 1)} points` : amount(short, row),
    }),
    summedMoney("Earned", rows, (row) => row.rebate, format.money),
  ]);
</script>

{#snippet supplier(row: Row)}<SupplierName name={row.supplier} />{/snippet}

<Card
  title="Where each deal stands"
  hint="Deals add to the volume discount. {marginNote(data, format)}"
  flush
>
  <DataTable label="Deals" {columns} {rows} />
</Card>

<!-- @component The items that a supplier does not win, and the price at which it would. -->
<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import { countOf } from "#shared/format.ts";
  import type { ItemWon, TargetPrice, TargetPrices } from "#shared/negotiation/types.ts";
  import DataTable from "#renderer/components/DataTable.svelte";
  import { priceFormat } from "#renderer/components/decimals.ts";
  import { signed } from "#renderer/components/signed.ts";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";

  interface Props {
    list: TargetPrices;
    /** Leaves out the rebates, and what is at stake where descriptions need the room. */
    narrow?: boolean;
    maxHeight?: string;
    ontry(item: string, won: ItemWon): void;
  }

  let { list, narrow = false, maxHeight, ontry }: Props = $props();
  const own = $derived(scenario.format.of(list.supplier));
  const prices = $derived(list.items.flatMap(({ price, won }) => [price, won?.target ?? price]));
  const shown = $derived(prices.some((price) => price < 1) ? priceFormat(own, prices) : own.price);
  const targetText = ({ saving, target }: ItemWon): string =>
    `${saving.proved ? "" : "about "}${shown(target)}`;
  const descriptionOf = ({ item }: TargetPrice): string | undefined =>
    scenario.baseline ? indexOf(scenario.baseline).descriptionOf(item) : undefined;
  const isDescribed = $derived(list.items.some(descriptionOf));
  const { format } = $derived(answer);
  const hasRebates = $derived(
    list.items.some(
      ({ won }) => won && Math.abs(won.ownRebates) + Math.abs(won.rivalRebates) >= 0.5,
    ),
  );
  const rebates = (label: string, help: string, key: "ownRebates" | "rivalRebates") => ({
    label,
    help,
    value: ({ won }: TargetPrice) => won?.[key],
    format: (value: number) => signed(value, format.money),
  });
  const atStake: TableColumn<TargetPrice> = $derived({
    label: "At stake",
    help: "What the plan spends on the item now, before discount",
    value: (row) => row.atStake || undefined,
    format: format.money,
  });
  const columns = $derived<TableColumn<TargetPrice>[]>([
    { label: "Item", value: ({ item }) => item },
    ...(isDescribed ? [{ label: "Description", value: descriptionOf }] : []),
    ...(isDescribed && narrow ? [] : [atStake]),
    { label: "Its price", value: ({ price }) => price, format: shown },
    {
      label: "Wins at",
      value: ({ won }) => (won && !won.saving.proved ? targetText(won) : won?.target),
      rank: ({ won }) => won?.target,
      format: shown,
      cell: target,
    },
    {
      label: "Cut",
      value: ({ won, price }) => won && 1 - won.target / price,
      format: format.share,
    },
    ...(hasRebates && !narrow
      ? [
          rebates("Its rebates", "How much more discount you then earn from it", "ownRebates"),
          rebates("Rivals' rebates", "How much more you then earn from others", "rivalRebates"),
        ]
      : []),
  ]);
</script>

{#snippet target({ item, won }: TargetPrice)}
  {#if won}
    <button
      type="button"
      class="figure-link"
      aria-label="Try {item} at {own.price(won.target)}"
      title="Try this price in a variant"
      onclick={() => ontry(item, won)}
    >
      {targetText(won)}
    </button>
  {:else}
    <span class="muted">{won === null ? "No price" : "…"}</span>
  {/if}
{/snippet}

<DataTable
  label="Target prices"
  {columns}
  rows={list.items}
  {maxHeight}
  empty="It wins every item that it offers."
/>
{#if list.leftOut > 0}
  <p class="muted small">
    {countOf(list.leftOut, "item")} with less at stake {list.leftOut === 1 ? "is" : "are"} left out.
  </p>
{/if}

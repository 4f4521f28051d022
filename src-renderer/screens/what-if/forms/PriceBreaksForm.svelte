<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import X from "@lucide/svelte/icons/x";
  import { indexOf } from "#shared/case/case-index.ts";
  import { unitsOf } from "#shared/case/currency.ts";
  import { holdingAt, placeKey } from "#shared/case/sources.ts";
  import { SCHEDULE_KIND_LABELS, SCHEDULE_KINDS } from "#shared/case/tables.ts";
  import type { PriceBreakRow } from "#shared/case/types.ts";
  import type { Change } from "#shared/changes/change.ts";
  import { distinct, isSameJson, required } from "#shared/collections.ts";
  import { itemLabel } from "#shared/comparison/labels.ts";
  import Button from "#renderer/components/Button.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { allOr, optionsOf } from "#renderer/components/option.ts";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import Choice from "./Choice.svelte";
  import type { FormProps } from "./form.ts";
  import PeriodChoice from "./PeriodChoice.svelte";

  type Break = Omit<PriceBreakRow, "supplier" | "from" | "price"> & {
    from?: number;
    price?: number;
  };

  let { supplier, onclose }: FormProps = $props();
  const data = currentCase();
  const { plants } = indexOf(data);
  const offers = data.offers.filter((row) => row.supplier === supplier && row.price !== undefined);
  const stored = data.priceBreaks
    .filter((row) => row.supplier === supplier)
    .map(({ supplier: _, ...row }) => row);
  const KINDS = SCHEDULE_KINDS.map((value) => ({ value, label: SCHEDULE_KIND_LABELS[value] }));

  /** All the supplier's breaks: edits to one ingredient are kept while another is shown. */
  let breaks = $state<Break[]>(stored);
  let ingredient = $state(required(stored[0] ?? offers[0]).ingredient);
  let plant = $state(stored[0]?.plant);
  let period = $state(stored[0]?.period);

  const shown = $derived(
    breaks.filter(
      (row) => row.ingredient === ingredient && row.plant === plant && row.period === period,
    ),
  );
  const kind = $derived(shown[0]?.kind ?? "all-units");
  const byPlace = new Map(offers.map((offer) => [placeKey(offer), offer]));
  const listPrice = $derived(holdingAt(byPlace, { supplier, ingredient, plant, period })?.price);

  const change = $derived.by((): Change | string => {
    const complete = breaks.flatMap(({ from, price, ...row }) =>
      from === undefined || price === undefined ? [] : [withoutUnset({ ...row, from, price })],
    );
    const unfinished = breaks.find(({ from, price }) => from === undefined || price === undefined);
    if (unfinished)
      return `Type the quantity and the price of each break for ${unfinished.ingredient}.`;
    if (isSameJson(breaks, stored)) return "Add, edit or remove a break.";
    return { kind: "setPriceBreaks", supplier, breaks: complete };
  });
</script>

{#snippet cell(row: Break, field: "from" | "price", label: string, suffix: string)}
  {@const set = (value?: number) => (row[field] = value)}
  <NumberField
    {label}
    value={row[field]}
    {suffix}
    width="124px"
    oninput={set}
    onchange={set}
    onclear={set}
  />
{/snippet}

<ChangeDialog title="Price breaks from {supplier}" {change} {onclose}>
  <div class="row">
    <Choice
      label={itemLabel(data)}
      bind:value={ingredient}
      options={optionsOf(distinct(offers.map((row) => row.ingredient)))}
    />
    {#if plants.length > 1 || stored.some((row) => row.plant !== undefined)}
      <Choice label="Plant" bind:value={plant} options={allOr("Every plant", plants)} />
    {/if}
    <PeriodChoice bind:period all="Every period" />
    {#if shown.length > 0}
      <Choice
        label="Kind"
        bind:value={() => kind, (chosen) => shown.forEach((row) => (row.kind = chosen))}
        options={KINDS}
      />
    {/if}
  </div>
  <p class="muted">
    A break counts what each plant buys of the {itemLabel(data).toLowerCase()}{data.periods.length >
    0
      ? " in one period"
      : ""}.
    {#if listPrice !== undefined}Below the first, the price is {scenario.format
        .of(supplier)
        .price(listPrice)}.{/if}
  </p>
  {#each shown as row, position (row)}
    {@const name = `break ${position + 1}`}
    <div class="row">
      From {@render cell(row, "from", `Quantity of ${name}`, data.unit)}
      the price is {@render cell(
        row,
        "price",
        `Price of ${name}`,
        unitsOf(data, supplier).currency,
      )}
      <Button
        look="quiet"
        icon={X}
        label="Remove {name}"
        onclick={() => (breaks = breaks.filter((other) => other !== row))}
      />
    </div>
  {/each}
  <div>
    <Button icon={Plus} onclick={() => breaks.push({ ingredient, plant, period, kind })}>
      Add break
    </Button>
  </div>
</ChangeDialog>

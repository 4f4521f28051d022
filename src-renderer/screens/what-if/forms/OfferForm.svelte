<!-- @component One offer, revised or new. With `newcomer`, from a supplier that the case does not have. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { indexOf } from "#shared/case/case-index.ts";
  import { LONGEST_NAME } from "#shared/case/check-cells.ts";
  import { unitsOf } from "#shared/case/currency.ts";
  import { namesIn } from "#shared/case/names.ts";
  import { holdingAt, placeKey } from "#shared/case/sources.ts";
  import { TABLES } from "#shared/case/tables.ts";
  import type { DraftRow } from "#shared/case/types.ts";
  import type { Change } from "#shared/changes/change.ts";
  import { distinct, required } from "#shared/collections.ts";
  import { itemLabel } from "#shared/comparison/labels.ts";
  import { allOr, optionsOf } from "#renderer/components/option.ts";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import Choice from "./Choice.svelte";
  import Figures from "./Figures.svelte";
  import type { FormProps } from "./form.ts";
  import PeriodChoice from "./PeriodChoice.svelte";

  let {
    supplier: onScreen,
    newcomer = false,
    onclose,
  }: FormProps & { newcomer?: boolean } = $props();
  const data = currentCase();
  const { plants, suppliers } = indexOf(data);
  const own = untrack(() =>
    data.offers.filter((offer) => !newcomer && offer.supplier === onScreen),
  );
  const ingredients = distinct([
    ...own.map((offer) => offer.ingredient),
    ...namesIn(data).ingredient,
  ]);

  let typedName = $state("");
  let ingredient = $state(required(ingredients[0]));
  let plant = $state(own[0]?.plant);
  let period = $state(own[0]?.period);
  const supplier = $derived(newcomer ? typedName.trim() : onScreen);

  const byPlace = new Map(own.map((offer) => [placeKey(offer), offer]));
  /** A change replaces the whole row, so it starts from the one that holds there now. */
  let cells: DraftRow = $derived.by(() => {
    const holding = holdingAt(byPlace, { supplier: onScreen, ingredient, plant, period });
    const gainsPeriod = holding && holding.plant === plant && holding.period !== period;
    return gainsPeriod && holding.capacity !== undefined
      ? { ...holding, capacity: undefined, sharesCapacity: true }
      : { ...holding, ...(period === undefined && { sharesCapacity: undefined }) };
  });

  const change = $derived.by((): Change | string => {
    if (!supplier) return "Type the supplier's name.";
    if (newcomer && suppliers.includes(supplier)) return `${supplier} is in the case already.`;
    const { supplier: _, ...terms } = cells;
    if (terms.price === undefined && terms.spotPrice === undefined)
      return "Type a contract price or a spot price.";
    if (terms.capacity !== undefined) terms.sharesCapacity = undefined;
    const offer = withoutUnset({ ...terms, ingredient, plant, period });
    return { kind: "setOffers", supplier, offers: [offer] };
  });
</script>

<ChangeDialog
  title={newcomer ? "A new supplier" : `A new quote from ${onScreen}`}
  {change}
  width={620}
  {onclose}
>
  <div class="row">
    {#if newcomer}
      <label class="field">
        <span class="muted small">Name</span>
        <input bind:value={typedName} maxlength={LONGEST_NAME} autocomplete="off" />
      </label>
    {/if}
    <Choice label={itemLabel(data)} bind:value={ingredient} options={optionsOf(ingredients)} />
    {#if plants.length > 1 || own.some((offer) => offer.plant !== undefined)}
      <Choice label="Plant" bind:value={plant} options={allOr("Every plant", plants)} />
    {/if}
    <PeriodChoice bind:period all="Every period" />
  </div>
  <Figures
    columns={TABLES.offers.columns}
    rows={data.offers}
    units={unitsOf(data, supplier)}
    bind:cells
  />
</ChangeDialog>

<!-- @component One offer, revised or new. With `newcomer`, from a supplier that the case does not have. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { indexOf } from "#shared/case/case-index.ts";
  import { LONGEST_NAME } from "#shared/case/check-cells.ts";
  import { namesIn } from "#shared/case/names.ts";
  import type { Change } from "#shared/changes/change.ts";
  import { distinct, required } from "#shared/collections.ts";
  import { allOr, optionsOf } from "#renderer/components/option.ts";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import Amount from "./Amount.svelte";
  import Choice from "./Choice.svelte";
  import type { FormProps } from "./form.ts";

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
  const supplier = $derived(newcomer ? typedName.trim() : onScreen);

  const offerAt = (at?: string) =>
    own.find((offer) => offer.ingredient === ingredient && offer.plant === at);
  const current = $derived(offerAt(plant) ?? offerAt(undefined));
  let price = $derived(current?.price);
  let spotPrice = $derived(current?.spotPrice);
  let freight = $derived(current?.freight);
  let capacity = $derived(current?.capacity);

  const change = $derived.by((): Change | string => {
    if (!supplier) return "Type the supplier's name.";
    if (newcomer && suppliers.includes(supplier)) return `${supplier} is in the case already.`;
    if (price === undefined && spotPrice === undefined)
      return "Type a contract price or a spot price.";
    const offer = withoutUnset({ ingredient, plant, price, spotPrice, capacity, freight });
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
    <Choice label="Ingredient" bind:value={ingredient} options={optionsOf(ingredients)} />
    {#if plants.length > 1 || own.some((offer) => offer.plant !== undefined)}
      <Choice label="Plant" bind:value={plant} options={allOr("Every plant", plants)} />
    {/if}
  </div>
  <div class="row">
    <Amount label="Contract price" bind:value={price} suffix={data.currency} />
    <Amount label="Spot price" bind:value={spotPrice} suffix={data.currency} placeholder="None" />
    <Amount
      label="Freight per unit"
      bind:value={freight}
      suffix={data.currency}
      placeholder="None"
    />
    <Amount label="Capacity" bind:value={capacity} suffix={data.unit} placeholder="No limit" />
  </div>
</ChangeDialog>

<script lang="ts">
  import { distinct } from "#shared/collections.ts";
  import { itemLabel } from "#shared/comparison/labels.ts";
  import { allOr } from "#renderer/components/option.ts";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import Choice from "./Choice.svelte";
  import type { FormProps } from "./form.ts";
  import Movement from "./Movement.svelte";
  import PeriodChoice from "./PeriodChoice.svelte";

  let { supplier: onScreen, onclose }: FormProps = $props();
  const data = currentCase();
  const offers = data.offers.filter(({ price }) => price !== undefined);
  const suppliers = distinct(offers.map((offer) => offer.supplier));

  let supplier = $derived(suppliers.find((name) => name === onScreen));
  let wanted = $state<string>();
  let fromPeriod = $state<string>();
  let factor = $state<number | undefined>(0.98);
  const ingredients = $derived(
    distinct(
      offers
        .filter((offer) => offer.supplier === (supplier ?? offer.supplier))
        .map((offer) => offer.ingredient),
    ),
  );
  const ingredient = $derived(ingredients.find((name) => name === wanted));
</script>

<ChangeDialog
  title="Prices rise or fall"
  change={factor === undefined
    ? "Type how far they move."
    : withoutUnset({ kind: "scalePrices", supplier, ingredient, fromPeriod, factor })}
  {onclose}
>
  <p class="muted">Contract prices and their breaks move. Spot prices stay.</p>
  <div class="row">
    <Choice label="Supplier" bind:value={supplier} options={allOr("Every supplier", suppliers)} />
    <Choice
      label={itemLabel(data)}
      bind:value={() => ingredient, (name) => (wanted = name)}
      options={allOr(`Every ${itemLabel(data).toLowerCase()}`, ingredients)}
    />
  </div>
  <div class="row">
    <Movement bind:factor /><PeriodChoice label="From" all="Now" bind:period={fromPeriod} />
  </div>
</ChangeDialog>

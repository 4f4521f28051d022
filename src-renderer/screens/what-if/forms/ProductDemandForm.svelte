<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import { namesIn } from "#shared/case/names.ts";
  import { required } from "#shared/collections.ts";
  import { allOr, optionsOf } from "#renderer/components/option.ts";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import Amount from "./Amount.svelte";
  import Choice from "./Choice.svelte";
  import type { FormProps } from "./form.ts";
  import PeriodChoice from "./PeriodChoice.svelte";

  let { onclose }: FormProps = $props();
  const data = currentCase();
  const { demand, plants, onlyPlant } = indexOf(data);
  const first = required(demand[0]);

  let product = $state(first.product);
  let plant = $state(onlyPlant === undefined ? first.plant : undefined);
  let period = $state(first.period);
  const now = $derived(
    demand.find(
      (row) =>
        row.product === product && row.period === period && row.plant === (plant ?? onlyPlant),
    )?.quantity ?? 0,
  );
  let quantity: number | undefined = $derived(now);
</script>

<ChangeDialog
  title="Demand for one product"
  change={quantity === undefined || quantity === now
    ? "Type the new quantity."
    : withoutUnset({ kind: "setDemand", plant, product, period, quantity })}
  {onclose}
>
  <div class="row">
    <Choice label="Product" bind:value={product} options={optionsOf(namesIn(data).product)} />
    {#if plants.length > 1}
      <Choice label="Plant" bind:value={plant} options={allOr("Whichever is cheapest", plants)} />
    {/if}
    <PeriodChoice bind:period />
    <Amount label="Quantity" bind:value={quantity} suffix={data.unit} />
  </div>
</ChangeDialog>

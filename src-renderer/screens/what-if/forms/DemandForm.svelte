<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import { distinct } from "#shared/collections.ts";
  import { allOr } from "#renderer/components/option.ts";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import Choice from "./Choice.svelte";
  import type { FormProps } from "./form.ts";
  import Movement from "./Movement.svelte";
  import PeriodChoice from "./PeriodChoice.svelte";

  let { onclose }: FormProps = $props();
  const { demand } = indexOf(currentCase());
  const plants = distinct(demand.map((row) => row.plant));

  let plant = $state<string>();
  let wanted = $state<string>();
  let period = $state<string>();
  let factor = $state<number | undefined>(1.1);
  const products = $derived(
    distinct(
      demand.filter((row) => plant === undefined || row.plant === plant).map((row) => row.product),
    ),
  );
  const product = $derived(products.find((name) => name === wanted));
</script>

<ChangeDialog
  title="Demand rises or falls"
  change={factor === undefined
    ? "Type how far it moves."
    : withoutUnset({ kind: "scaleDemand", plant, product, period, factor })}
  {onclose}
>
  <div class="row">
    {#if plants.length > 1}
      <Choice label="Plant" bind:value={plant} options={allOr("Every plant", plants)} />
    {/if}
    <Choice
      label="Product"
      bind:value={() => product, (name) => (wanted = name)}
      options={allOr("Every product", products)}
    />
  </div>
  <div class="row"><Movement bind:factor /><PeriodChoice all="Every period" bind:period /></div>
</ChangeDialog>

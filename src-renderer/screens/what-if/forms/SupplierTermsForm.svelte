<script lang="ts">
  import { untrack } from "svelte";
  import { indexOf } from "#shared/case/case-index.ts";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import Amount from "./Amount.svelte";
  import type { FormProps } from "./form.ts";

  let { supplier, onclose }: FormProps = $props();
  const data = currentCase();
  const now = indexOf(data).termsOf(untrack(() => supplier));
  let fixedCost = $state(now.fixedCost);
  let minQuantity = $state(now.minQuantity);

  const ifChanged = (value = 0, was = 0): number | undefined => (value === was ? undefined : value);
  const terms = $derived(
    withoutUnset({
      fixedCost: ifChanged(fixedCost, now.fixedCost),
      minQuantity: ifChanged(minQuantity, now.minQuantity),
    }),
  );
</script>

<ChangeDialog
  title="Fixed cost and minimum"
  change={Object.keys(terms).length > 0
    ? { kind: "setSupplierTerms", supplier, ...terms }
    : "Change either figure."}
  {onclose}
>
  <p class="muted">Both apply as soon as anything is bought from {supplier}.</p>
  <div class="row">
    <Amount label="Fixed cost" bind:value={fixedCost} suffix={data.currency} placeholder="None" />
    <Amount
      label="Minimum quantity"
      bind:value={minQuantity}
      suffix={data.unit}
      placeholder="None"
    />
  </div>
</ChangeDialog>

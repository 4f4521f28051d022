<script lang="ts">
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import Amount from "./Amount.svelte";
  import Choice from "./Choice.svelte";
  import type { FormProps } from "./form.ts";

  let { onclose }: FormProps = $props();
  const { options, currency } = currentCase();
  const POLICIES = [
    { value: false, label: "Only what is used" },
    { value: true, label: "More, where it pays" },
  ];
  let overbuy = $state(!options.overbuy);
  let surplusCost = $state<number | undefined>(options.surplusCost);
  const cost = $derived(surplusCost ?? 0);
</script>

<ChangeDialog
  title="Overbuying"
  change={overbuy === options.overbuy && cost === options.surplusCost
    ? "That is how it stands now."
    : { kind: "setOptions", overbuy, ...(cost !== options.surplusCost && { surplusCost: cost }) }}
  {onclose}
>
  <p class="muted">Buying more than the recipes use can pay, where it reaches a tier.</p>
  <div class="row">
    <Choice label="Buy" bind:value={overbuy} options={POLICIES} />
    <Amount label="Cost of an unused unit" bind:value={surplusCost} suffix={currency} />
  </div>
</ChangeDialog>

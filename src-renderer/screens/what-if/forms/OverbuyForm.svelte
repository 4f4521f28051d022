<script lang="ts">
  import type { DraftRow } from "#shared/case/types.ts";
  import { surplusCost } from "#shared/terms/surplus-cost.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import { changedFigures } from "./changed-cells.ts";
  import Choice from "./Choice.svelte";
  import Figures from "./Figures.svelte";
  import type { FormProps } from "./form.ts";

  let { onclose }: FormProps = $props();
  const data = currentCase();
  const { options } = data;
  const POLICIES = [
    { value: false, label: "Only what is used" },
    { value: true, label: "More, where it pays" },
  ];
  let overbuy = $state(!options.overbuy);
  const columns = surplusCost.columns.options;
  let cells = $state.raw<DraftRow>(options);
  const figures = $derived(changedFigures(columns, options, cells));
</script>

<ChangeDialog
  title="Overbuying"
  change={overbuy === options.overbuy && Object.keys(figures).length === 0
    ? "That is how it stands now."
    : { kind: "setOptions", overbuy, ...figures }}
  {onclose}
>
  <p class="muted">Buying more than the recipes use can pay, where it reaches a tier.</p>
  <div class="row">
    <Choice label="Buy" bind:value={overbuy} options={POLICIES} />
    <Figures {columns} units={data} bind:cells />
  </div>
</ChangeDialog>

<script lang="ts">
  import { tidy } from "#shared/collections.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import Amount from "./Amount.svelte";
  import Choice from "./Choice.svelte";
  import type { FormProps } from "./form.ts";

  let { supplier, onclose }: FormProps = $props();
  const DIRECTIONS = [
    { value: 1, label: "More discount" },
    { value: -1, label: "Less discount" },
  ];
  let direction = $state(1);
  let points = $state<number | undefined>(1);
</script>

<ChangeDialog
  title="More or less discount"
  change={points
    ? { kind: "shiftRates", supplier, by: tidy((direction * points) / 100) }
    : "Type the points."}
  {onclose}
>
  <p class="muted">At every volume and every plant, from the first unit.</p>
  <div class="row">
    <Amount label="Points" bind:value={points} max={99} />
    <Choice label="Direction" bind:value={direction} options={DIRECTIONS} />
  </div>
</ChangeDialog>

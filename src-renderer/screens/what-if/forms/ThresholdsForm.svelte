<script lang="ts">
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import type { FormProps } from "./form.ts";
  import Movement from "./Movement.svelte";

  let { supplier, onclose }: FormProps = $props();
  let factor = $state<number | undefined>(0.9);
</script>

<ChangeDialog
  title="Move all thresholds"
  change={factor === undefined
    ? "Type how far they move."
    : { kind: "scaleThresholds", supplier, factor }}
  {onclose}
>
  <p class="muted">Every tier keeps its rate, and starts sooner or later.</p>
  <div class="row"><Movement bind:factor /></div>
</ChangeDialog>

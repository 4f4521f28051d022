<script lang="ts">
  import Download from "@lucide/svelte/icons/download";
  import { LAB_MODELS, MODEL_FORMATS, MODEL_NAMES } from "#shared/lab/types.ts";
  import type { Formulation } from "#shared/result.ts";
  import Button from "#renderer/components/Button.svelte";
  import Select from "#renderer/components/Select.svelte";
  import { lab } from "./lab.svelte.ts";

  const options = LAB_MODELS.map((value) => ({
    value,
    label: value === "auto" ? "Our general MIP" : MODEL_NAMES[value],
  }));
  let model = $state<Formulation>("auto");
</script>

<div class="row">
  <span class="muted">For another solver</span>
  <Select label="Model to save" bind:value={model} {options} />
  {#each MODEL_FORMATS as format (format)}
    <Button icon={Download} onclick={() => lab.save(model, format)}>
      Save as {format.toUpperCase()}
    </Button>
  {/each}
</div>

<style>
  div {
    flex-wrap: wrap;
  }
</style>

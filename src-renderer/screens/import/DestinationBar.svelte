<script lang="ts">
  import Segmented from "#renderer/components/Segmented.svelte";
  import Select from "#renderer/components/Select.svelte";
  import { DESTINATIONS, MODE_LABELS, type Destination } from "./destination.ts";
  import type { ImportSession } from "./session.svelte.ts";

  let { session }: { session: ImportSession } = $props();
  const { destination, mode, openCase, canQuote } = $derived(session);

  const offered: Destination[] = $derived(canQuote ? ["new", "case", "variant"] : ["new", "case"]);
  const effect = $derived.by(() => {
    const name = `“${openCase?.name}”`;
    if (destination === "new") return "The files become a new case. Check how each sheet was read.";
    if (destination === "variant")
      return `${name} stays as it is. The quote becomes a variant of its baseline.`;
    return mode === "merge"
      ? `Matching rows of ${name} are updated, new ones added, and the rest kept.`
      : `Each imported table takes the place of the whole table in ${name}.`;
  });
</script>

<div class="row">
  {#if openCase}
    <Segmented
      label="Import as"
      value={destination}
      options={offered.map((value) => ({ value, label: DESTINATIONS[value].label }))}
      onchange={(chosen) => session.sendTo(chosen)}
    />
  {/if}
  {#if destination !== "new"}
    {@const labels = MODE_LABELS[destination]}
    <Select
      label="What is there already"
      value={mode}
      options={(["merge", "replace"] as const).map((value) => ({ value, label: labels[value] }))}
      onchange={(chosen) => session.sendTo(destination, chosen)}
    />
  {/if}
  <p class="muted">{effect}</p>
</div>

<style>
  div {
    min-height: var(--control);
  }
  p {
    flex: 1 1 300px;
  }
</style>

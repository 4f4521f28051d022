<!-- @component "Down by 5%", which gives the factor 0.95. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { tidy } from "#shared/collections.ts";
  import Amount from "./Amount.svelte";
  import Choice from "./Choice.svelte";

  /** `factor` is `undefined` while the size is empty or zero. */
  let { factor = $bindable() }: { factor: number | undefined } = $props();

  const DIRECTIONS = [
    { value: -1, label: "Down" },
    { value: 1, label: "Up" },
  ];
  const start = untrack(() => factor ?? 1) - 1;
  let direction = $state(start > 0 ? 1 : -1);
  let size = $state<number | undefined>(tidy(Math.abs(start)));

  $effect(() => {
    const moved = size ? tidy(1 + direction * size) : undefined;
    factor = moved !== undefined && moved >= 0 ? moved : undefined;
  });
</script>

<Choice label="Direction" bind:value={direction} options={DIRECTIONS} />
<Amount label="By" bind:value={size} percent max={direction < 0 ? 1 : 100} />

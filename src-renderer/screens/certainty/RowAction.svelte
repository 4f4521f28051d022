<!-- @component A button that fits a table's row. `about` tells it from its twins for a screen reader. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  let { about, onclick, children }: { about: string; onclick(): void; children: Snippet } =
    $props();
</script>

<button type="button" class="link" {onclick}>
  {@render children()}
  <span class="visually-hidden">{about}</span>
</button>

<style>
  button {
    position: relative;
    min-height: 24px;
    white-space: nowrap;
  }
</style>

<script lang="ts">
  import { scenario } from "../state/scenario.svelte.ts";

  let { name }: { name: string } = $props();
</script>

<span class="supplier">
  <span class="swatch" style:background={scenario.colourOf(name)}></span>
  <bdi class="truncate">{name}</bdi>
</span>

<style>
  .supplier {
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    max-width: 100%;
    vertical-align: top;
  }
  .swatch {
    flex: none;
    width: 9px;
    height: 9px;
    border-radius: 2px;
    forced-color-adjust: none;
  }
</style>

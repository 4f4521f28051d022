<script lang="ts">
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";

  let { text }: { text: string } = $props();
</script>

<p class="small" role="note"><TriangleAlert size={14} /><span>{text}</span></p>

<style>
  p {
    display: flex;
    gap: 6px;
    padding: 6px var(--space-2);
    border-radius: var(--radius);
    background: var(--warn-soft);
    color: var(--warn);
    overflow-wrap: anywhere;
  }
  p :global(svg) {
    margin-top: 2px;
  }
</style>

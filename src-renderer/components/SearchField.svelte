<script lang="ts">
  let { label, value = $bindable() }: { label: string; value: string } = $props();
</script>

<input type="search" aria-label={label} placeholder="Filter" bind:value />

<style>
  input {
    width: 170px;
  }
</style>

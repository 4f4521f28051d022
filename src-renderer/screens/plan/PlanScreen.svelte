<script lang="ts">
  import EmptyState from "../../components/EmptyState.svelte";
</script>

<EmptyState title="This screen is not built yet" />

<script lang="ts">
  import EmptyState from "../../components/EmptyState.svelte";
</script>

<EmptyState title="Compare" text="What if sets one variant beside the baseline." />

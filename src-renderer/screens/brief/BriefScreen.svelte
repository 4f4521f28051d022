<script lang="ts">
  import WithPlan from "#renderer/components/WithPlan.svelte";
  import BriefView from "./BriefView.svelte";
</script>

<WithPlan>
  {#snippet children(plan, data)}<BriefView {plan} {data} />{/snippet}
</WithPlan>

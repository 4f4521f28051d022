<script lang="ts">
  import WithPlan from "../leverage/WithPlan.svelte";
  import BriefView from "./BriefView.svelte";
</script>

<WithPlan>
  {#snippet children(plan, data)}<BriefView {plan} {data} />{/snippet}
</WithPlan>

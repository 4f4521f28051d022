<script lang="ts">
  import Table from "@lucide/svelte/icons/table-2";
  import { isError } from "#shared/case/problems.ts";
  import { countOf } from "#shared/format.ts";
  import Button from "../components/Button.svelte";
  import EmptyState from "../components/EmptyState.svelte";
  import { navigation } from "../state/navigation.svelte.ts";
  import { scenario } from "../state/scenario.svelte.ts";

  const errors = $derived(scenario.problems.filter(isError));
  const isEmpty = $derived(!scenario.draft?.demand.length || !scenario.draft.offers.length);
</script>

<EmptyState
  icon={Table}
  title={isEmpty ? "This case needs its data" : `The data has ${countOf(errors.length, "error")}`}
  text={isEmpty
    ? "A plan needs at least your demand and the suppliers' offers."
    : "There is no plan until the data is sound. Each error is marked at its cell."}
>
  <Button look="primary" onclick={() => navigation.openData(errors[0]?.table ?? "settings")}>
    Go to the data
  </Button>
</EmptyState>

<!-- @component One of the periods still to plan. A case with no periods shows nothing. -->
<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import { distinct } from "#shared/collections.ts";
  import { allOr, optionsOf } from "#renderer/components/option.ts";
  import { currentCase } from "../changes/make-change.ts";
  import Choice from "./Choice.svelte";

  interface Props {
    label?: string;
    /** The words for no period in particular, where that can be chosen. */
    all?: string;
    period: string | undefined;
  }

  let { label = "Period", all, period = $bindable() }: Props = $props();
  const periods = distinct(indexOf(currentCase()).openPeriods);
</script>

{#if periods.length > 0}
  <Choice {label} bind:value={period} options={all ? allOr(all, periods) : optionsOf(periods)} />
{/if}

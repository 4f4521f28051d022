<!-- @component One line on how far to trust the plan, and the way to the detail. -->
<script lang="ts">
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import { cautionOf } from "#shared/comparison/caution.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { certainty } from "#renderer/state/certainty.svelte.ts";
  import { measure } from "#renderer/state/measure.svelte.ts";
  import { trust } from "./trust.svelte.ts";

  interface Props {
    /** Whether the screen shows moves, and at which plant. */
    moves?: { plant?: string };
  }

  let { moves }: Props = $props();
  const { ranges, cliffs } = $derived(certainty);
  const plans = $derived(moves && measure.comparison?.plans);
  const shown = $derived(plans && ranges ? { plans, ranges, plant: moves?.plant } : undefined);
  const caution = $derived(cautionOf({ moves: shown, cliffs: cliffs.value }, answer.format));
  const isTied = $derived(cautionOf({ moves: shown }, answer.format) !== null);
  const isChecking = $derived(
    cliffs.state === "working" ||
      (!!plans && !ranges && !certainty.isWithheld && !certainty.failure),
  );
  const calm = $derived.by(() => {
    if (isChecking) return "Checking how far this can be trusted…";
    if (cliffs.state !== "done") return "How far this can be trusted was not checked.";
    if (plans && !ranges) return "No tier is at risk. Near-ties were not looked for.";
    return plans
      ? "No near-tie, and 1% less demand loses no discount."
      : "With 1% less demand, this plan loses no discount.";
  });
</script>

<div class="caution small" role="note" aria-label="Caution" aria-busy={isChecking}>
  {#if caution}
    <p class="warn"><TriangleAlert size={13} /> {caution}</p>
  {:else}
    <p class="muted">{calm}</p>
  {/if}
  <button
    type="button"
    class="link"
    onclick={() => trust.open(caution && !isTied ? "thresholds" : "ties")}
  >
    How sure?
  </button>
</div>

<style>
  .caution {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-2);
    font-variant-numeric: normal;
  }
  p {
    min-width: 0;
  }
  .warn {
    color: var(--warn);
  }
  .warn :global(svg) {
    vertical-align: -2px;
  }
  button {
    flex: none;
    min-height: 24px;
  }
</style>

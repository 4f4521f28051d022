<!-- @component One line on how far to trust the plan, and the way to the detail. -->
<script lang="ts">
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import { cliffCaution, movesCaution } from "#shared/comparison/caution.ts";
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
  const ties = $derived(plans && ranges && movesCaution(plans, ranges, moves?.plant));
  const cliff = $derived(cliffs.value && cliffCaution(cliffs.value, answer.format));
  const isChecking = $derived(
    cliffs.state === "working" ||
      (!!plans && !ranges && !certainty.isWithheld && !certainty.failure),
  );
  const calm = $derived.by(() => {
    if (isChecking) return "Checking how far this can be trusted…";
    if (cliffs.state !== "done") return "How far this can be trusted was not checked.";
    if (plans && !ranges) return "No tier is at risk. The moves are not checked for near-ties.";
    return plans
      ? "No move is a near-tie, and 1% less demand loses no discount."
      : "With 1% less demand, this plan loses no discount.";
  });
</script>

<div class="caution small" role="note" aria-label="Caution" aria-busy={isChecking}>
  {#if ties || cliff}
    <p class="warn"><TriangleAlert size={13} /> {[ties, cliff].filter(Boolean).join(" ")}</p>
  {:else}
    <p class="muted">{calm}</p>
  {/if}
  <button type="button" onclick={() => trust.open(cliff && !ties ? "thresholds" : "ties")}>
    How sure?
  </button>
</div>

<style>
  .caution {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-2);
    font-variant-numeric: tabular-nums;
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
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font-weight: 500;
  }
  button:hover {
    text-decoration: underline;
  }
</style>

<script lang="ts">
  import type { Change } from "#shared/changes/change.ts";
  import { amountText, COURSE_LABELS, courseText, tierText } from "#shared/periods/course-text.ts";
  import type { TierCourse } from "#shared/periods/mid-year.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import Button from "#renderer/components/Button.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import SupplierName from "#renderer/components/SupplierName.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { editChanges } from "#renderer/state/edits.ts";

  let { tiers }: { tiers: TierCourse[] } = $props();
  const { format } = $derived(answer);

  const TONES = {
    secured: "good",
    onCourse: "good",
    atRisk: "warn",
    outOfReach: "bad",
    missed: "neutral",
  } as const;

  const amount = (label: string, key: "from" | "bought" | "planned"): TableColumn<TierCourse> => ({
    label,
    value: (tier) => tier[key],
    format: (value, tier) => amountText(tier, value, format),
  });
  const columns: TableColumn<TierCourse>[] = $derived([
    { label: "Supplier", value: (tier) => tier.supplier, cell: supplier },
    { label: "Tier", value: (tier) => tierText(tier, format) },
    amount("From", "from"),
    amount("Bought", "bought"),
    amount("Planned", "planned"),
    { label: "Worth", value: (tier) => tier.worth, format: format.money },
    {
      label: "Course",
      value: (tier) => COURSE_LABELS[tier.course.state],
      cell: standing,
      width: "110px",
    },
    {
      label: "What it takes",
      value: (tier) => courseText(tier, format),
      cell: advice,
      width: "46%",
    },
  ]);
</script>

{#snippet supplier(tier: TierCourse)}<SupplierName name={tier.supplier} />{/snippet}

{#snippet standing({ course }: TierCourse)}
  <Badge tone={TONES[course.state]}>{COURSE_LABELS[course.state]}</Badge>
{/snippet}

{#snippet attempt(label: string, name: string, changes: Change[] = [])}
  {#if changes.length > 0}
    <Button
      look="quiet"
      aria-label="{label}: {name}"
      onclick={() => editChanges((own) => [...own, ...changes], name)}
    >
      {label}
    </Button>
  {/if}
{/snippet}

{#snippet advice(tier: TierCourse)}
  {@const { course } = tier}
  {@const name = `${tier.supplier}'s ${tierText(tier, format)}`}
  <span class="advice">
    {courseText(tier, format)}
    <span class="attempts">
      {#if "rescue" in course}
        {@render attempt("Try buying", `Reach ${name}`, course.rescue?.changes)}
      {/if}
      {#if "ask" in course}{@render attempt("Try asking", `Ask for ${name}`, course.ask)}{/if}
    </span>
  </span>
{/snippet}

<DataTable
  label="Tiers for the rest of the year"
  {columns}
  rows={tiers}
  maxHeight="none"
  empty="No supplier has a tier to reach."
/>

<style>
  .advice {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    padding-block: 3px;
    white-space: normal;
  }
  .attempts {
    display: grid;
  }
</style>

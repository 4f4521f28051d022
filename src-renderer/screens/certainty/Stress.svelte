<script lang="ts">
  import type { Case } from "#shared/case/types.ts";
  import { usualWorlds } from "#shared/certainty/outlook.ts";
  import type { InWorld, StressRow } from "#shared/certainty/types.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import DataTable from "#renderer/components/DataTable.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { analysis } from "#renderer/state/analysis.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { measure } from "#renderer/state/measure.svelte.ts";
  import { outlook } from "#renderer/state/outlook.svelte.ts";
  import Waiting from "./Waiting.svelte";
  import WorldEditor from "./WorldEditor.svelte";

  let { data }: { data: Case } = $props();
  let editing = $state(false);
  const AS_FORECAST = { name: "As forecast", changes: [] };
  const worlds = $derived(outlook.said.worlds ?? usualWorlds(data));
  const query = analysis("certainty.stress", () => ({
    from: measure.from,
    worlds: [AS_FORECAST, ...worlds],
  })).follow();

  const { format } = $derived(answer);
  const rows = $derived(query.value);
  const hasDeal = $derived(rows?.some(({ noDeal }) => noDeal) ?? false);

  type Way = "held" | "replanned";
  const isMarked = (way: Way, side?: InWorld): boolean =>
    !!side && (way === "held" ? side.breaks.length > 0 : !side.proved);

  function column(
    label: string,
    way: Way,
    sidesOf: (row: StressRow) => (InWorld | undefined)[],
  ): TableColumn<StressRow> {
    return {
      label,
      value(row) {
        const [first, second = 0] = sidesOf(row).map((side) => side?.[way] ?? null);
        if (row.faults.length > 0) return "–";
        return first == null || second === null ? "No plan" : first - second;
      },
      format(money, row) {
        const mark = sidesOf(row).some((side) => isMarked(way, side));
        return `${format.money(money)}${mark ? (way === "held" ? "†" : "*") : ""}`;
      },
    };
  }

  const WORLD: TableColumn<StressRow> = { label: "World", value: (row) => row.name };
  const dealColumns = (way: Way): TableColumn<StressRow>[] => [
    WORLD,
    column("No deal", way, ({ noDeal }) => [noDeal]),
    column("With the deal", way, ({ plan }) => [plan]),
    column("The deal saves", way, ({ noDeal, plan }) => [noDeal, plan]),
  ];
  const notes = $derived(
    (rows ?? []).flatMap(({ name, faults, plan, noDeal }) => {
      if (faults.length > 0) return [`${name} does not fit the case: ${faults.join(" ")}`];
      const note = (whose: string, { breaks: [first, ...more] }: InWorld): string[] =>
        first
          ? [`† ${name}, ${whose}: ${first}${more.length > 0 ? ` And ${more.length} more.` : ""}`]
          : [];
      return [
        ...(noDeal ? note("no deal", noDeal) : []),
        ...(plan ? note(noDeal ? "with the deal" : "plan held", plan) : []),
      ];
    }),
  );
</script>

<div class="row intro">
  <p>
    {#if hasDeal}No deal is {measure.before}.{/if}
    A held plan keeps its recipes and sources, and only stretches. Tiers count from their true thresholds.
  </p>
  <Button aria-expanded={editing} onclick={() => (editing = !editing)}>
    {editing ? "Done" : "Edit the worlds"}
  </Button>
</div>
{#if editing}<WorldEditor {data} {worlds} />{/if}

{#if rows}
  {#if hasDeal}
    <Card title="Re-planned in each world" flush>
      <DataTable label="Re-planned in each world" columns={dealColumns("replanned")} {rows} />
    </Card>
    <Card title="Plans held in each world" flush>
      <DataTable label="Plans held in each world" columns={dealColumns("held")} {rows} />
    </Card>
  {:else}
    {@const columns = [
      WORLD,
      column("Re-planned", "replanned", ({ plan }) => [plan]),
      column("Plan held", "held", ({ plan }) => [plan]),
    ]}
    <Card title="Cost in each world" flush>
      <DataTable label="Cost in each world" {columns} {rows} />
    </Card>
  {/if}
  <ul class="muted small">
    {#if rows.some( ({ plan, noDeal }) => [plan, noDeal].some( (side) => isMarked("replanned", side) ) )}
      <li>* Not proved best.</li>
    {/if}
    {#if notes.some((note) => note.startsWith("†"))}
      <li>† The held plan is not allowed there, and is priced all the same.</li>
    {/if}
    {#each notes as note, at (at)}<li>{note}</li>{/each}
  </ul>
{:else}
  <Waiting doing="Planning in each world…" failure={query.failure} />
{/if}

<style>
  .intro {
    flex-wrap: nowrap;
    justify-content: space-between;
  }
</style>

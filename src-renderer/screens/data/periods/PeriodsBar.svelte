<!-- @component Over the periods: how far the year has come, and the way back to one period. -->
<script lang="ts">
  import type { DraftCase } from "#shared/case/types.ts";
  import { namesIn } from "#shared/case/names.ts";
  import { sumPeriods } from "#shared/periods/spread.ts";
  import Button from "#renderer/components/Button.svelte";
  import Dialog from "#renderer/components/Dialog.svelte";
  import { allOr } from "#renderer/components/option.ts";
  import Select from "#renderer/components/Select.svelte";
  import { navigation } from "#renderer/state/navigation.svelte.ts";
  import { importer } from "../../import/importer.svelte.ts";
  import { recutCase } from "./recut.ts";

  let { draft }: { draft: DraftCase } = $props();
  let summing = $state(false);
  const lastOver = $derived(draft.periods.findLast(({ over }) => over === true)?.period?.toString());
  const periods = $derived([...namesIn({ periods: draft.periods }).period]);

  function markOver(until: string | undefined): void {
    void recutCase("Mark the periods that are over", ({ periods: rows }) => {
      const last = until === undefined ? -1 : rows.findIndex(({ period }) => period === until);
      const marked = rows.map(({ over: _, ...row }, at) =>
        at <= last ? { ...row, over: true } : row,
      );
      return { tables: { periods: marked }, notes: [] };
    });
  }

  async function sumAgain(): Promise<boolean> {
    const done = await recutCase("Sum the periods", sumPeriods);
    if (done) navigation.openData("demand");
    return done;
  }
</script>

<section class="row" aria-label="Mid-year">
  <label class="row">
    Over, up to and with
    <Select
      label="Last period that is over"
      value={lastOver}
      options={allOr("None yet", periods.slice(0, -1))}
      onchange={markOver}
    />
  </label>
  {#if lastOver !== undefined}
    <Button onclick={() => importer.pick("case")}>Import what was bought…</Button>
  {/if}
  <Button class="last" onclick={() => (summing = true)}>Sum into one period…</Button>
</section>

{#if summing}
  <Dialog
    title="Sum the case into one period"
    submit="Sum"
    onsubmit={sumAgain}
    onclose={() => (summing = false)}
  >
    <p>Demand and orders are added up. {sumPeriods(draft).notes.join(" ")}</p>
    <p class="muted">Undo brings the periods back.</p>
  </Dialog>
{/if}

<style>
  section {
    padding: var(--space-2) var(--space-4);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  section > :global(.last) {
    margin-left: auto;
  }
</style>

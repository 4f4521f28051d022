<!-- @component Marks the periods that are over, and leads on to importing what was bought in them. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { countOf, listOf } from "#shared/format.ts";
  import Dialog from "#renderer/components/Dialog.svelte";
  import { allOr } from "#renderer/components/option.ts";
  import Select from "#renderer/components/Select.svelte";
  import { editRows } from "#renderer/state/edits.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { importer } from "../../import/importer.svelte.ts";

  let { onclose }: { onclose(): void } = $props();

  const periods = $derived(scenario.baseline?.periods ?? []);
  const ordered = $derived(scenario.baseline?.ordered ?? []);
  const names = $derived(periods.map(({ period }) => period));
  let last = $state(untrack(() => periods.findLast(({ over }) => over)?.period));
  const over = $derived(names.slice(0, last === undefined ? 0 : names.indexOf(last) + 1));
  const bought = $derived(ordered.filter(({ period = "" }) => over.includes(period)));
  const lacking = $derived(over.filter((name) => !bought.some(({ period }) => period === name)));
  let wantsImport = $state(true);
  const imports = $derived(wantsImport && lacking.length > 0);

  async function mark(): Promise<boolean> {
    const [marked, andImport] = [new Set<unknown>(over), imports];
    const isDone = await editRows("Mark periods as over", (draft) => [
      {
        table: "periods",
        start: 0,
        remove: draft.periods.length,
        insert: draft.periods.map(({ over: _, ...row }) =>
          marked.has(row.period) ? { ...row, over: true } : row,
        ),
      },
    ]);
    if (isDone && andImport) void importer.pick("case");
    return isDone;
  }
</script>

<Dialog
  title="Periods that are over"
  submit={imports ? "Mark and import…" : "Mark"}
  onsubmit={mark}
  {onclose}
>
  <div class="stack">
    <div class="row">
      <span aria-hidden="true">The last period that is over</span>
      <Select
        label="The last period that is over"
        options={allOr("None", names.slice(0, -1))}
        bind:value={last}
      />
    </div>
    <p class="muted">
      What you bought in those periods goes under Already ordered, each row with its period. It
      stays fixed and counts toward tiers, and the rest is planned again.
    </p>
    {#if lacking.length > 0}
      <p>
        Already ordered has nothing yet for {lacking.length > 2 && bought.length === 0
          ? `${over[0]} to ${last}`
          : listOf(lacking)}.
      </p>
      <label class="row">
        <input type="checkbox" bind:checked={wantsImport} /> Import what was bought next
      </label>
    {:else if over.length > 0}
      <p>Already ordered has {countOf(bought.length, "row")} for them.</p>
    {/if}
  </div>
</Dialog>

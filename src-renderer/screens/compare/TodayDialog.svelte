<!-- @component Takes in what is bought today, pasted or from files, and stores it with the case. -->
<script lang="ts">
  import FileUp from "@lucide/svelte/icons/file-up";
  import { onDestroy } from "svelte";
  import type { FileContent } from "#shared/api/api.ts";
  import { required, sum } from "#shared/collections.ts";
  import { TODAY_HAS_NO_PERIODS, TODAY_NAME } from "#shared/comparison/today.ts";
  import { countOf } from "#shared/format.ts";
  import { IMPORT_EXTENSIONS } from "#shared/import/preview.ts";
  import Button from "#renderer/components/Button.svelte";
  import Dialog from "#renderer/components/Dialog.svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { workspace } from "#renderer/state/workspace.svelte.ts";
  import { host } from "#renderer/transport.ts";
  import { Reading } from "../import/reading.svelte.ts";
  import { choice, TODAY } from "./choice.svelte.ts";

  import TodayPreview from "./TodayPreview.svelte";

  let { onclose }: { onclose(): void } = $props();
  const { caseId } = required(workspace.selected);
  let reading = $state.raw<Reading | null>(null);
  const purchases = $derived(reading?.preview?.purchases ?? []);
  const hasPrices = $derived(purchases.some(({ price }) => price !== undefined));
  const isColumn = $derived(!hasPrices && !choice.hasPeriods);
  const submit = $derived.by(() => {
    const verb = workspace.stored?.hasToday ? "Replace" : "Add";
    return `${verb} the ${isColumn ? "column" : "purchases"}`;
  });
  let text = $state("");
  onDestroy(() => reading?.discard());

  /** Other rows start afresh: what was corrected in the last ones may not fit them. */
  function read(files: FileContent[]): void {
    reading?.discard();
    reading = files.length > 0 ? new Reading(() => ({ kind: "purchases", caseId })) : null;
    reading?.add(files);
  }

  function paste(pasted: string): void {
    text = pasted;
    read(text.trim() ? [{ name: "Pasted text", bytes: new TextEncoder().encode(text) }] : []);
  }

  async function pick(): Promise<void> {
    const files = await host.pickFiles({ extensions: IMPORT_EXTENSIONS, multiple: true });
    if (files.length === 0) return;
    text = "";
    read(files);
  }

  async function keep(): Promise<boolean> {
    const isShown = isColumn;
    const isKept = await workspace.act("today.set", { caseId, purchases });
    if (isKept && isShown && !choice.withToday) choice.show([...choice.ids, TODAY]);
    return isKept;
  }

  async function remove(): Promise<void> {
    if (await workspace.act("today.set", { caseId, purchases: [] })) onclose();
  }
</script>

<Dialog
  title={TODAY_NAME}
  width={820}
  {submit}
  canSubmit={reading?.isReady ?? false}
  onsubmit={keep}
  {onclose}
>
  <p class="muted">
    List what you buy in the period that the demand covers: plant, supplier, ingredient and
    quantity. Add the price that you paid, net and delivered, to see each plan's saving against last
    year.
    {choice.hasPeriods
      ? TODAY_HAS_NO_PERIODS
      : "As a column, the list is priced on the baseline's terms, which shows what re-planning alone would save."}
  </p>
  <label class="field">
    Paste the rows from a spreadsheet, with their header
    <textarea rows="4" wrap="off" spellcheck="false" bind:value={() => text, paste}></textarea>
  </label>
  <div class="row">
    <Button icon={FileUp} onclick={pick}>Or pick a file…</Button>
    {#if workspace.stored?.hasToday}<Button onclick={remove}>
        Remove the {choice.withToday ? "column" : "purchases"}
      </Button>{/if}
    <p role="status" class:good={reading?.isReady}>
      {#if reading?.progress}
        Reading…
      {:else if reading?.isReady}
        {countOf(purchases.length, "line")} read, with
        {scenario.format.quantity(sum(purchases, ({ quantity }) => quantity))} in all.
      {:else if reading?.preview}
        Not ready yet.
      {/if}
    </p>
  </div>
  {#if reading}<TodayPreview {reading} />{/if}
</Dialog>

<style>
  textarea {
    tab-size: 24;
  }
</style>

<!-- @component How the purchases were read, what stands in the way, and the means to correct it. -->
<script lang="ts">
  import { countOf } from "#shared/format.ts";
  import { describePlace, describeRemark } from "#shared/import/preview.ts";
  import { blockersIn } from "../import/places.ts";
  import QuestionField from "../import/QuestionField.svelte";
  import type { Reading } from "../import/reading.svelte.ts";
  import SheetCells from "../import/SheetCells.svelte";

  let { reading }: { reading: Reading } = $props();
  const { preview, failure } = $derived(reading);
</script>

{#if failure}
  <p class="bad" role="alert">{failure.message} {failure.details.join(" ")}</p>
{:else if preview}
  {@const { faults, faultCount, questions, notes, sheets } = preview}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <section class="stack" aria-label="How it was read" tabindex="0">
    {#each faults as fault, at (at)}<p class="bad">{describeRemark(fault)}</p>{/each}
    {#if faultCount > faults.length}
      <p class="bad">and {countOf(faultCount - faults.length, "more fault")}</p>
    {/if}
    {#each questions as question (question.id)}
      <p>{describeRemark(question)}</p>
      <QuestionField {question} onanswer={(text) => reading.answer(question.id, text)} />
    {/each}
    {#each notes as note, at (at)}<p class="muted">{describeRemark(note)}</p>{/each}
    {#each sheets as sheet (sheet.id)}
      {@const isRead = sheet.table === "purchases"}
      {#if sheets.length > 1 || !isRead}
        <label class="row">
          <input
            type="checkbox"
            checked={isRead}
            onchange={() => reading.correct(sheet.id, { table: isRead ? "ignore" : "purchases" })}
          />
          Read {describePlace(sheet.place)}
        </label>
      {/if}
      {#if isRead}
        {#each sheet.leftOut as { row, text, reason } (row)}
          <p>Row {row} is left out (<bdi>{text}</bdi>): {reason}</p>
        {/each}
        {#if sheet.leftOutCount > sheet.leftOut.length}
          <p>and {countOf(sheet.leftOutCount - sheet.leftOut.length, "more row")}</p>
        {/if}
        <SheetCells
          {sheet}
          marks={blockersIn(preview, sheet)}
          oncorrect={(correction) => reading.correct(sheet.id, correction)}
        />
      {/if}
    {/each}
  </section>
{/if}

<style>
  section {
    gap: var(--space-2);
    max-height: 38vh;
    overflow: auto;
  }
  section > :global(*) {
    flex: none;
  }
</style>

<!-- @component What stands in the import's way, what it would do, and what is good to know. -->
<script lang="ts">
  import { countOf } from "#shared/format.ts";
  import type { Place, Remark } from "#shared/import/preview.ts";
  import Button from "#renderer/components/Button.svelte";
  import Outcome from "./Outcome.svelte";
  import Questions from "./Questions.svelte";
  import RemarkItem from "./RemarkItem.svelte";
  import type { ImportSession } from "./session.svelte.ts";

  let { session, onshow }: { session: ImportSession; onshow(place: Place): void } = $props();
  const { reading } = $derived(session);
  const { preview, failure } = $derived(reading);
</script>

{#snippet list(title: string, remarks: Remark[], tone?: "bad" | "warn", hint?: string)}
  {#if remarks.length > 0}
    <div class="part">
      <h3>{title}</h3>
      {#if hint}<p class="muted small">{hint}</p>{/if}
      <ul aria-label={title}>
        {#each remarks as remark, position (position)}<RemarkItem {remark} {tone} {onshow} />{/each}
      </ul>
    </div>
  {/if}
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<section class="stack" aria-label="Findings" tabindex="0">
  {#if failure}
    <div class="part" role="alert">
      <h3 class="bad">{failure.message}</h3>
      {#each failure.details as detail, position (position)}<p>{detail}</p>{/each}
      <div><Button onclick={() => reading.read()}>Read the files again</Button></div>
    </div>
  {:else if preview}
    {@const { faults, faultCount, questions } = preview}
    {@render list(
      "Faults",
      faults,
      "bad",
      "Correct how the sheet is read, or mend the file and drop it here again.",
    )}
    {#if faultCount > faults.length}
      <p class="muted">and {countOf(faultCount - faults.length, "more fault")}</p>
    {/if}
    {#if questions.length > 0}
      <div class="part">
        <h3>Questions</h3>
        <Questions {questions} {reading} {onshow} />
      </div>
    {/if}
    {#if preview.checks.length > 0}
      <div class="part">
        <h3>Does this look right?</h3>
        <ul aria-label="Checks">
          {#each preview.checks as remark, position (position)}
            <RemarkItem {remark} tone={remark.isOdd ? "warn" : undefined} {onshow} />
          {/each}
        </ul>
      </div>
    {/if}
    {#if preview.ready}<Outcome {preview} destination={session.destination} />{/if}
    {@render list(
      "Still missing",
      preview.ready ? preview.unfinished : [],
      "warn",
      "Add the files that hold it, or import now and fill it in under Data.",
    )}
    {@render list("Notes", preview.notes)}
  {/if}
</section>

<style>
  section {
    gap: var(--space-4);
    padding: var(--space-4);
    overflow: auto;
    border-left: 1px solid var(--line);
    outline-offset: -2px;
  }
  :is(.part, ul) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  h3 + .small {
    margin-top: -6px;
  }
</style>

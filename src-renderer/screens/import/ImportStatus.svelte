<script lang="ts">
  import { sum } from "#shared/collections.ts";
  import { countOf } from "#shared/format.ts";
  import type { ImportSession } from "./session.svelte.ts";

  let { session }: { session: ImportSession } = $props();
  const { preview, progress, failure, refusal } = $derived(session.reading);

  const status = $derived.by(() => {
    if (progress) return `${progress.step}…`;
    if (failure || !preview) return "Nothing was imported.";
    const open = preview.questions.filter(({ answer }) => answer === null).length;
    const toDo = [
      preview.faultCount > 0 && `${countOf(preview.faultCount, "fault")} to mend`,
      open > 0 && `${countOf(open, "question")} to answer`,
    ].filter(Boolean);
    if (!preview.ready) return `${toDo.join(", ") || "There is nothing to import"}.`;
    const leftOut = sum(preview.sheets, ({ leftOutCount }) => leftOutCount);
    return leftOut > 0 ? `Ready, with ${countOf(leftOut, "row")} left out.` : "Ready.";
  });
</script>

<div class="row">
  {#if progress}<progress aria-label="Progress" value={progress.done}></progress>{/if}
  <p class="truncate" class:good={session.isReady} role="status">{status}</p>
  {#if refusal}<p class="bad" role="alert">{refusal}</p>{/if}
</div>

<style>
  div {
    flex: 1 1 200px;
    flex-wrap: nowrap;
    min-width: 0;
    font-weight: 500;
  }
  progress {
    flex: none;
    width: 140px;
    accent-color: var(--accent);
  }
</style>

<!-- @component One supplier's notes. They are stored on a pause in typing, and on leaving. -->
<script lang="ts">
  import { onDestroy, untrack } from "svelte";
  import Card from "#renderer/components/Card.svelte";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";

  const PAUSE_MILLISECONDS = 1500;
  const supplier = untrack(() => counterpart.name);
  const editBrief = counterpart.editorOf(supplier);
  /** What is being typed; `null` when the field shows what is stored. */
  let typed = $state<string | null>(null);
  let unsent: string | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function type(text: string): void {
    typed = unsent = text;
    clearTimeout(timer);
    timer = setTimeout(keep, PAUSE_MILLISECONDS);
  }

  async function keep(): Promise<void> {
    const notes = unsent;
    if (notes === null) return;
    unsent = null;
    if (!(await editBrief({ notes }))) unsent ??= notes;
    else if (typed === notes) typed = null;
  }

  onDestroy(keep);
</script>

<svelte:window onpagehide={keep} />

<Card title="Your notes" hint="Only on your own page.">
  <textarea
    dir="auto"
    rows="4"
    aria-label="Your notes"
    data-typing={typed !== null}
    bind:value={() => typed ?? counterpart.brief.notes, type}
    onblur={keep}></textarea>
</Card>

<script lang="ts">
  import type { DraftCase } from "#shared/case/types.ts";
  import { sumPeriods } from "#shared/periods/spread.ts";
  import Button from "#renderer/components/Button.svelte";
  import Dialog from "#renderer/components/Dialog.svelte";
  import { navigation } from "#renderer/state/navigation.svelte.ts";
  import { recutCase } from "./recut.ts";

  let { draft }: { draft: DraftCase } = $props();
  let asking = $state(false);

  async function sum(): Promise<boolean> {
    const done = await recutCase("Sum the periods", sumPeriods);
    if (done) navigation.openData("demand");
    return done;
  }
</script>

<Button disabled={draft.periods.length === 0} onclick={() => (asking = true)}>
  Sum into one period…
</Button>
{#if asking}
  <Dialog
    title="Sum the case into one period"
    submit="Sum"
    onsubmit={sum}
    onclose={() => (asking = false)}
  >
    <p>Demand and orders are added up. {sumPeriods(draft).notes.join(" ")}</p>
    <p class="muted">Undo brings the periods back.</p>
  </Dialog>
{/if}

<script lang="ts">
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import AnswerPane from "./answer/AnswerPane.svelte";
  import ChangesCard from "./ChangesCard.svelte";
  import { Terms } from "./terms/terms.svelte.ts";
  import TermsCard from "./terms/TermsCard.svelte";

  const terms = new Terms();
  $effect(() => counterpart.remember(terms.supplier));
</script>

<div class="screen">
  <div class="stack">
    <TermsCard {terms} />
    <ChangesCard supplier={terms.supplier} />
  </div>
  <div class="stack answer">
    <AnswerPane supplier={terms.supplier} editing={terms.editing} />
  </div>
</div>

<style>
  .screen {
    display: grid;
    flex: 1 0 0;
    grid-template: minmax(0, 1fr) / minmax(0, 8fr) minmax(0, 7fr);
    gap: var(--space-3);
    min-height: 600px;
  }
  /* A long answer scrolls alone, so that it never stretches the curve being edited. */
  .answer {
    position: relative;
    overflow-y: auto;
  }
  @container screen (width < 860px) {
    .screen {
      flex: none;
      grid-template: minmax(640px, auto) auto / minmax(0, 1fr);
    }
  }
</style>

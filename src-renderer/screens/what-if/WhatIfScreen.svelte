<script lang="ts">
  import AnswerPane from "./answer/AnswerPane.svelte";
  import ChangesCard from "./changes/ChangesCard.svelte";
  import { Terms } from "./terms/terms.svelte.ts";
  import TermsCard from "./terms/TermsCard.svelte";

  const terms = new Terms();
</script>

<div class="screen">
  <div class="stack question">
    <TermsCard {terms} />
    <ChangesCard supplier={terms.supplier} />
  </div>
  <div class="stack">
    <AnswerPane supplier={terms.supplier} editing={terms.editing} />
  </div>
</div>

<style>
  .screen {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 8fr) minmax(0, 7fr);
    gap: var(--space-3);
  }
  .question {
    min-height: 600px;
  }
  @container screen (width < 860px) {
    .screen {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>

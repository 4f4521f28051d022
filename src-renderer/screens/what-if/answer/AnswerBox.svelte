<!-- @component The frame of the answer: one sentence, and small print under it. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    busy: boolean;
    outdated?: boolean;
    sentence: Snippet;
    children: Snippet;
  }

  let { busy, outdated = false, sentence, children }: Props = $props();
</script>

<section aria-label="Answer" aria-busy={busy}>
  <p class="sentence" class:outdated role="status">{@render sentence()}</p>
  {@render children()}
</section>

<style>
  section {
    padding: var(--space-3) var(--space-4) var(--space-1);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    font-variant-numeric: tabular-nums;
  }
  .sentence {
    margin-bottom: 2px;
    font-size: var(--text-large);
    line-height: 1.4;
  }
</style>

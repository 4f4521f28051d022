<!-- @component One variant of the selected case, and under it its own variants. -->
<script lang="ts">
  import GitBranch from "@lucide/svelte/icons/git-branch";
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import { applyChanges } from "#shared/changes/apply-changes.ts";
  import type { Change } from "#shared/changes/change.ts";
  import { changesOf, type CaseSummary, type Variant } from "#shared/workspace.ts";
  import { scenario } from "../state/scenario.svelte.ts";
  import RailRow from "./RailRow.svelte";
  import VariantTree from "./VariantTree.svelte";

  interface Props {
    summary: CaseSummary;
    variant: Variant;
    /** 1 for a variant of the case itself. */
    level?: number;
  }

  let { summary, variant, level = 1 }: Props = $props();
  /** Any further in, and names have no room. Deeper variants say their level instead. */
  const DEEPEST_INDENT = 3;
  const parent = $derived(summary.variants.find(({ id }) => id === variant.parentId));
  const own = $derived(summary.variants.filter(({ parentId }) => parentId === variant.id));
  const changesText = $derived(JSON.stringify(changesOf(summary.variants, variant.id)));
  let fault = $state<string>();

  // Checking a large case takes a while, so each variant waits until the page has nothing to do.
  $effect(() => {
    const { baseline } = scenario;
    const changes = JSON.parse(changesText) as Change[];
    const check = (): void => {
      fault = baseline ? applyChanges(baseline, changes).faults[0]?.message : undefined;
    };
    const waiting = requestIdleCallback(check, { timeout: 1000 });
    return () => cancelIdleCallback(waiting);
  });
</script>

<li>
  <RailRow target={{ caseId: summary.id, variantId: variant.id }} about={variant} icon={GitBranch}>
    {#if level > DEEPEST_INDENT}
      <small class="muted" title="Level {level}, a variant of {parent?.name}">{level}</small>
    {/if}
    {#if fault}
      {@const text = `A change no longer applies. ${fault}`}
      <span role="img" aria-label={text} title={text}><TriangleAlert size={14} /></span>
    {/if}
  </RailRow>
  {#if own.length > 0}
    <ul class:flat={level >= DEEPEST_INDENT}>
      {#each own as child (child.id)}<VariantTree
          {summary}
          variant={child}
          level={level + 1}
        />{/each}
    </ul>
  {/if}
</li>

<style>
  small {
    padding-left: var(--space-1);
  }
  span {
    display: flex;
    padding-left: var(--space-1);
    color: var(--warn);
  }
</style>

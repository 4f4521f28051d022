<!-- @component Why there is no plan, and the least loosenings that would give one. -->
<script lang="ts">
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import type { Change } from "#shared/changes/change.ts";
  import type { NoPlanResult } from "#shared/result.ts";
  import { answer } from "../state/answer.svelte.ts";
  import { changeCase, editChanges } from "../state/edits.ts";
  import { scenario } from "../state/scenario.svelte.ts";
  import Button from "./Button.svelte";

  interface Props {
    result: NoPlanResult;
    /** Whose result it is, and so where a remedy goes. By default, the selected scenario's. */
    side?: "baseline" | "variant";
  }

  let { result, side }: Props = $props();
  const id = $props.id();
  const ofVariant = $derived(side ? side === "variant" : scenario.variant !== undefined);
  let applying = $state(false);
  const disabled = $derived(applying || answer.outdated);

  async function apply(changes: Change[], to: "case" | "variant"): Promise<void> {
    applying = true;
    await (to === "case" ? changeCase(changes) : editChanges((own) => [...own, ...changes]));
    applying = false;
  }
</script>

<section class="stack" class:outdated={answer.outdated} aria-labelledby={id}>
  <h2 {id}>
    <span class="bad icon"><TriangleAlert size={18} /></span>
    {#if result.status === "unknown"}
      The search stopped before it found a plan
    {:else}
      No plan meets all of {ofVariant ? "this variant's" : "the case's"} requirements
    {/if}
  </h2>

  {#each result.conflicts as { summary, requirements }, position (position)}
    <div>
      <p>{summary}</p>
      <ul class="requirements" aria-label="Requirements in conflict">
        {#each requirements as requirement, line (line)}<li>{requirement}</li>{/each}
      </ul>
    </div>
  {:else}
    {#each result.reasons as reason, line (line)}<p>{reason}</p>{/each}
  {/each}

  {#if result.remedies.length > 0}
    <h3>{result.remedies.length > 1 ? "Any one of these gives" : "This gives"} a plan</h3>
    <ul class="remedies" aria-label="Remedies">
      {#each result.remedies as { sentence, changes }, position (position)}
        <li class="row">
          <p id="{id}-{position}">{sentence}</p>
          {#if !scenario.variant}
            <Button
              {disabled}
              aria-describedby="{id}-{position}"
              onclick={() => apply(changes, "variant")}
            >
              Try as a variant
            </Button>
          {/if}
          <Button
            look="primary"
            {disabled}
            aria-describedby="{id}-{position}"
            onclick={() => apply(changes, ofVariant ? "variant" : "case")}
          >
            Apply to {ofVariant ? "this variant" : "the case"}
          </Button>
        </li>
      {/each}
    </ul>
  {:else if result.status === "unknown"}
    <div>
      <Button
        look="primary"
        disabled={answer.solving}
        onclick={() => answer.solve({ improve: true })}
      >
        Search again
      </Button>
    </div>
  {/if}
</section>

<style>
  section {
    width: 100%;
    max-width: 860px;
    margin: 0 auto;
    padding: 20px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  h2 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    font-size: var(--text-large);
  }
  h3 {
    margin-top: var(--space-2);
  }
  .icon {
    display: flex;
  }
  .requirements li {
    margin-top: var(--space-1);
    padding: 6px var(--space-3);
    border-radius: var(--radius);
    background: var(--bad-soft);
  }
  .remedies li {
    padding: var(--space-2) 0;
    border-top: 1px solid var(--line);
  }
  .remedies p {
    flex: 1 1 260px;
  }
</style>

<script lang="ts">
  import { isError, type Problem } from "#shared/case/problems.ts";
  import { TABLES } from "#shared/case/tables.ts";
  import { countOf } from "#shared/format.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import Button from "#renderer/components/Button.svelte";
  import { applyMend } from "#renderer/state/edits.ts";

  interface Props {
    problems: Problem[];
    explain?: (problem: Problem) => string;
    placeOf?: (problem: Problem) => string;
    /** Makes each problem's place a link to it. */
    onpick?: (problem: Problem) => void;
  }

  let {
    problems,
    explain = ({ message }) => message,
    placeOf = storedPlace,
    onpick,
  }: Props = $props();
  const MOST_LISTED = 200;
  const listed = $derived(
    problems.toSorted((a, b) => Number(isError(b)) - Number(isError(a))).slice(0, MOST_LISTED),
  );

  function storedPlace({ table, row, column }: Problem): string {
    const label = table && TABLES[table].columns.find(({ key }) => key === column)?.label;
    return [row === undefined ? "" : `Row ${row + 1}`, label ?? column].filter(Boolean).join(", ");
  }
</script>

{#if problems.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <ul aria-label="Problems" tabindex="0">
    {#each listed as problem, position (position)}
      {@const place = placeOf(problem)}
      {@const { mend } = problem}
      <li>
        <Badge tone={isError(problem) ? "bad" : "warn"}>
          {isError(problem) ? "Error" : "Warning"}
        </Badge>
        <span>
          {#if place && onpick}
            <button type="button" onclick={() => onpick(problem)}>{place}:</button>
          {:else if place}<strong>{place}:</strong>{/if}
          {explain(problem)}
        </span>
        {#if mend}<Button class="mend" onclick={() => applyMend(mend)}>{mend.label}</Button>{/if}
      </li>
    {/each}
    {#if problems.length > listed.length}
      <li class="muted">And {countOf(problems.length - listed.length, "more problem")}.</li>
    {/if}
  </ul>
{/if}

<style>
  ul {
    flex: none;
    max-height: 132px;
    padding: var(--space-2) var(--space-4);
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  li {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    padding: 2px 0;
  }
  li > :global(.mend) {
    flex: none;
    margin-left: auto;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font-weight: 600;
    text-decoration: underline;
  }
</style>

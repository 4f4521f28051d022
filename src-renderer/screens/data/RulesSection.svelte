<script lang="ts">
  import Pencil from "@lucide/svelte/icons/pencil";
  import Plus from "@lucide/svelte/icons/plus";
  import Scale from "@lucide/svelte/icons/scale";
  import Trash from "@lucide/svelte/icons/trash-2";
  import { checkCells } from "#shared/case/check-cells.ts";
  import type { Problem } from "#shared/case/problems.ts";
  import { describeRule } from "#shared/case/rule-sentence.ts";
  import { TABLES } from "#shared/case/tables.ts";
  import type { DraftCase, DraftRow, Rule } from "#shared/case/types.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import { NEW_RULE } from "#renderer/components/rule-form.ts";
  import RuleDialog from "#renderer/components/RuleDialog.svelte";
  import { addRule, editRows } from "#renderer/state/edits.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";

  let { draft, problems }: { draft: DraftCase; problems: Problem[] } = $props();
  const id = $props.id();
  let open = $state.raw<"new" | { row: DraftRow; rule: Rule } | null>(null);

  /** `undefined` for a row whose cells are too faulty to be said as a sentence. */
  function ruleIn(row: DraftRow): Rule | undefined {
    const faults: Problem[] = [];
    const [checked] = checkCells(TABLES.rules, [row], faults);
    return faults.length === 0 ? (checked?.cells as Rule | undefined) : undefined;
  }

  /** The row is found by what it says, since an edit still on its way may move it. */
  function replace(label: string, row: DraftRow, ...insert: DraftRow[]): Promise<boolean> {
    const text = JSON.stringify(row);
    return editRows(label, ({ rules }) => {
      const start = rules.includes(row)
        ? rules.indexOf(row)
        : rules.findIndex((other) => JSON.stringify(other) === text);
      return start < 0 ? [] : [{ table: "rules", start, remove: 1, insert }];
    });
  }

  function toggle(row: DraftRow): void {
    const { off, ...on } = row;
    if (off) void replace("Switch rule on", row, on);
    else void replace("Switch rule off", row, { ...on, off: true });
  }

  const save = (rule: Rule): Promise<boolean> =>
    open === "new" || !open ? addRule(rule) : replace("Edit rule", open.row, rule);
</script>

<Card
  title="Rules"
  hint="Limits that the plan must keep. Switch one off to try without it."
  flush
  fill
>
  {#snippet actions()}
    <Button look="primary" icon={Plus} onclick={() => (open = "new")}>Add a rule</Button>
  {/snippet}
  {#if draft.rules.length === 0}
    <EmptyState
      icon={Scale}
      title="No rules yet"
      text="Add one such as “No supplier gets more than 40% of the company's volume”. The Plan then shows whether it binds, and what it costs."
    />
  {:else}
    <ul aria-label="Rules">
      {#each draft.rules as row, position (position)}
        {@const rule = ruleIn(row)}
        {@const sentenceId = `${id}-${position}`}
        <li>
          <button
            type="button"
            role="switch"
            aria-checked={!row.off}
            aria-labelledby={sentenceId}
            onclick={() => toggle(row)}
          ></button>
          <div>
            <p id={sentenceId} class:muted={row.off}>
              {rule ? describeRule(rule, scenario.format) : `Rule ${position + 1} cannot be read`}
            </p>
            {#each problems.filter((problem) => problem.row === position) as problem, at (at)}
              <p class="small {problem.severity}">{problem.message}</p>
            {/each}
          </div>
          {#if row.off}<Badge>Off</Badge>{/if}
          <Button
            look="quiet"
            icon={Pencil}
            label="Edit rule"
            aria-describedby={sentenceId}
            onclick={() => (open = { row, rule: rule ?? NEW_RULE })}
          />
          <Button
            look="quiet"
            icon={Trash}
            label="Delete rule"
            aria-describedby={sentenceId}
            onclick={() => replace("Delete rule", row)}
          />
        </li>
      {/each}
    </ul>
  {/if}
</Card>

{#if open}
  <RuleDialog
    data={draft}
    editing={open === "new" ? undefined : open.rule}
    onsubmit={save}
    onclose={() => (open = null)}
  />
{/if}

<style>
  ul {
    overflow-y: auto;
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    padding: 6px var(--space-3) 6px var(--space-4);
    border-top: 1px solid var(--line);
  }
  div {
    flex: 1;
    min-width: 0;
    margin-left: var(--space-2);
  }
  .error {
    color: var(--bad);
  }
  .warning {
    color: var(--warn);
  }
  [role="switch"] {
    display: flex;
    flex: none;
    width: 30px;
    padding: 2px;
    border: 0;
    border-radius: 9px;
    background: var(--muted);
  }
  [role="switch"]::before {
    width: 14px;
    height: 14px;
    border-radius: 50%;
    background: var(--surface);
    content: "";
  }
  [aria-checked="true"] {
    justify-content: flex-end;
    background: var(--accent);
  }
</style>

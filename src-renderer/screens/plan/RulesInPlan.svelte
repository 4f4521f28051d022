<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import { likeRulesIn } from "#shared/case/like-rules.ts";
  import { describeRule } from "#shared/case/rule-sentence.ts";
  import { RULE_FILTERS } from "#shared/case/tables.ts";
  import { EACH, type Case, type Rule } from "#shared/case/types.ts";
  import { groupBy } from "#shared/collections.ts";
  import { listOf } from "#shared/format.ts";
  import type { BindingRule, PricedPlan } from "#shared/pricing/types.ts";
  import type { Estimate } from "#shared/result.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import RuleDialog from "#renderer/components/RuleDialog.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { addRule, editChanges } from "#renderer/state/edits.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { ruleCosts } from "./rule-costs.ts";

  interface Props {
    plan: PricedPlan;
    data: Case;
    /** Whether the plan is the finished answer to the terms as they now stand. */
    settled: boolean;
  }

  let { plan, data, settled }: Props = $props();
  const { format } = $derived(answer);
  let adding = $state(false);

  const binding = $derived(groupBy(plan.binding, ({ row }) => row));
  const rules = $derived(data.rules.flatMap((rule, row) => (rule.off ? [] : [{ rule, row }])));
  const costs = $derived(settled ? ruleCosts.value : undefined);
  ruleCosts.follow();
  /** A cost is that of one rule, so like rules stand apart once their costs are known. */
  const groups = $derived(likeRulesIn(rules, data, ({ rule }) => (costs ? undefined : rule)));

  function namesBound(rule: Rule, isFolded: boolean, limits: BindingRule[]): string {
    const each = RULE_FILTERS.filter(
      (kind) => rule[kind] === EACH || (isFolded && kind === "ingredient"),
    );
    const names = limits.map((limit) => each.map((kind) => limit.rule[kind]).join(" / "));
    return each.length > 0 ? `for ${listOf(names, 4)}` : "";
  }

  function costText(saving: Estimate | null): string {
    if (!saving) return "Cost not found";
    if (saving.proved && saving.value === 0) return "Costs nothing";
    // Dropping a rule never makes the best plan dearer.
    return `Costs ${estimateText({ ...saving, low: Math.max(0, saving.low) }, format)}`;
  }

  const add = (rule: Rule): Promise<boolean> =>
    scenario.variant ? editChanges((own) => [...own, { kind: "addRule", rule }]) : addRule(rule);
</script>

<Card title="Rules">
  {#snippet actions()}
    {#if ruleCosts.state === "working"}
      <span class="muted small" role="status">Working it out…</span>
      <Button onclick={() => ruleCosts.stop()}>Cancel</Button>
    {:else if rules.length > 0 && !costs}
      {#if ruleCosts.failure}<span class="bad small" role="alert">
          {ruleCosts.failure.message}
        </span>{/if}
      <Button disabled={!settled} onclick={() => ruleCosts.start()}>Show what each costs</Button>
    {/if}
    {#if rules.length > 0}
      <Button icon={Plus} label="Add a rule" onclick={() => (adding = true)} />
    {:else}
      <Button icon={Plus} onclick={() => (adding = true)}>Add a rule</Button>
    {/if}
  {/snippet}
  {#if rules.length === 0}
    <p class="muted">
      None yet. Cap a supplier's share, keep a second source, or limit what a plant makes.
    </p>
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <ul aria-label="Rules in the plan" tabindex="0">
      {#each groups as { entries, folded } (entries[0].row)}
        {@const { rule, row } = entries[0]}
        {@const limits = entries.flatMap((entry) => binding.get(entry.row) ?? [])}
        {@const cost = costs?.find((one) => one.row === row)}
        <li>
          <p>{describeRule(folded ?? rule, scenario.format)}</p>
          <p class="state">
            {#if limits.length > 0}
              {@const names = namesBound(rule, folded !== undefined, limits)}
              <Badge tone="warn" title="The plan sits exactly on this limit">Binds</Badge>
              <span class="muted small truncate" title={names}>{names}</span>
            {:else}
              <Badge>Has room</Badge>
              {#if (cost?.saving?.value ?? 0) > 0}<span class="muted small">
                  but bars a cheaper plan
                </span>{/if}
            {/if}
            {#if cost}<strong class="figure">{costText(cost.saving)}</strong>{/if}
          </p>
        </li>
      {/each}
    </ul>
    {#if costs}
      <p class="muted small">
        Each is the saving if that rule alone were dropped, so they do not add up.
      </p>
    {/if}
  {/if}
</Card>

{#if adding}<RuleDialog {data} onsubmit={add} onclose={() => (adding = false)} />{/if}

<style>
  ul {
    max-height: 320px;
    overflow-y: auto;
  }
  li + li {
    margin-top: var(--space-2);
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }
  .state {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-top: 2px;
  }
  strong {
    margin-left: auto;
  }
</style>

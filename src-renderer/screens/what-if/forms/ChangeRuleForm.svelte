<script lang="ts">
  import { ruleFaults } from "#shared/case/check-rule.ts";
  import { describeRule } from "#shared/case/rule-sentence.ts";
  import type { Rule } from "#shared/case/types.ts";
  import { isSameRule } from "#shared/changes/buyer-kinds.ts";
  import type { Change } from "#shared/changes/change.ts";
  import { required } from "#shared/collections.ts";
  import RuleBuilder from "#renderer/components/RuleBuilder.svelte";
  import Segmented from "#renderer/components/Segmented.svelte";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import type { FormProps } from "./form.ts";

  let { onclose }: FormProps = $props();
  const data = currentCase();
  const group = $props.id();
  const ACTIONS = [
    { value: true, label: "Drop it" },
    { value: false, label: "Change it" },
  ];

  let rule = $state.raw(required(data.rules[0]));
  let dropping = $derived(!rule.off);
  let by: Rule = $derived(withoutUnset({ ...rule, off: undefined }));

  const change = $derived.by((): Change | string => {
    if (dropping) return { kind: "replaceRule", rule };
    if (ruleFaults(by).length > 0) return "Finish the rule.";
    return !rule.off && isSameRule(rule, by)
      ? "Change a part of the rule."
      : { kind: "replaceRule", rule, by };
  });
</script>

<ChangeDialog title="Drop or change a rule" {change} width={620} {onclose}>
  <div class="rules" role="radiogroup" aria-label="Rules">
    {#each data.rules as one (one)}
      <label>
        <input type="radio" name={group} value={one} bind:group={rule} />
        {describeRule(one, scenario.format)}{one.off ? " (switched off)" : ""}
      </label>
    {/each}
  </div>
  {#if rule.off}
    <p class="muted">Adding this change switches the rule on.</p>
  {:else}
    <div><Segmented label="What to do" bind:value={dropping} options={ACTIONS} /></div>
  {/if}
  {#if !dropping}{#key rule}<RuleBuilder {data} bind:rule={by} />{/key}{/if}
</ChangeDialog>

<style>
  .rules {
    max-height: 200px;
    overflow-y: auto;
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: var(--control);
  }
  input {
    margin: 3px;
  }
</style>

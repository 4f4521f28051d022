<script lang="ts">
  import { untrack } from "svelte";
  import { ruleFaults } from "#shared/case/check-rule.ts";
  import type { DraftCase, Rule } from "#shared/case/types.ts";
  import Dialog from "./Dialog.svelte";
  import { NEW_RULE } from "./rule-form.ts";
  import RuleBuilder from "./RuleBuilder.svelte";

  interface Props {
    data: DraftCase;
    /** The rule to edit. Without one, the dialog adds a rule. */
    editing?: Rule;
    /** The dialog stays open if this gives `false`. */
    onsubmit(rule: Rule): unknown;
    onclose(): void;
  }

  let { data, editing, onsubmit, onclose }: Props = $props();
  let rule = $state.raw(untrack(() => editing ?? NEW_RULE));
</script>

<Dialog
  title={editing ? "Edit the rule" : "Add a rule"}
  submit={editing ? "Change rule" : "Add rule"}
  canSubmit={ruleFaults(rule).length === 0}
  width={620}
  onsubmit={() => onsubmit(rule)}
  {onclose}
>
  <RuleBuilder {data} bind:rule />
</Dialog>

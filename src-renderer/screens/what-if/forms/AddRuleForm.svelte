<script lang="ts">
  import RuleDialog from "#renderer/components/RuleDialog.svelte";
  import { currentCase, makeChange } from "../changes/make-change.ts";
  import type { FormProps } from "./form.ts";

  let { onclose }: FormProps = $props();
</script>

<RuleDialog
  data={currentCase()}
  onsubmit={(rule) => makeChange({ kind: "addRule", rule })}
  {onclose}
/>

<!-- @component A line of stored text. It is taken on Enter or on leaving the field. -->
<script lang="ts">
  import { LONGEST_NAME } from "#shared/case/check-cells.ts";

  interface Props {
    /** For screen readers. */
    label: string;
    value: string;
    /** Emptying the field then changes nothing. */
    required?: boolean;
    width?: string;
    onchange(value: string): unknown;
  }

  let { label, value, required = false, width = "100%", onchange }: Props = $props();
  /** What is being typed; `null` when the field shows `value`. */
  let typed = $state<string | null>(null);

  async function commit(): Promise<void> {
    const taken = typed;
    const text = taken?.trim() ?? value;
    if (text !== value && (text !== "" || !required)) await onchange(text);
    if (typed === taken) typed = null;
  }
</script>

<svelte:window onpagehide={commit} />

<input
  dir="auto"
  autocomplete="off"
  maxlength={LONGEST_NAME}
  aria-label={label}
  data-typing={typed !== null}
  style:width
  bind:value={() => typed ?? value, (text) => (typed = text)}
  onchange={commit}
  onkeydown={(event) => event.key === "Escape" && (typed = null)}
/>

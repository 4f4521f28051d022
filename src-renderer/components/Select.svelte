<script lang="ts" generics="Value">
  import type { Option } from "./option.ts";

  interface Props {
    /** For screen readers. */
    label: string;
    value: Value;
    options: readonly Option<Value>[];
    disabled?: boolean;
    onchange?(value: Value): void;
  }

  let { label, value = $bindable(), options, disabled, onchange }: Props = $props();

  function choose(position: number): void {
    const option = options[position];
    if (!option) return;
    if (onchange) onchange(option.value);
    else value = option.value;
  }
</script>

<select
  aria-label={label}
  {disabled}
  bind:value={() => options.findIndex((option) => option.value === value), choose}
>
  {#each options as option, position (position)}
    <option value={position}>{option.label}</option>
  {/each}
</select>

<style>
  select {
    max-width: min(100%, 280px);
    padding: 0 var(--space-1);
    text-overflow: ellipsis;
    field-sizing: content;
  }
</style>

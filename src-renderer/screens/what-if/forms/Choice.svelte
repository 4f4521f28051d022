<script lang="ts" generics="Value">
  import type { Option } from "#renderer/components/option.ts";
  import Select from "#renderer/components/Select.svelte";

  interface Props {
    label: string;
    value: Value;
    options: readonly Option<Value>[];
  }

  let { label, value = $bindable(), options }: Props = $props();
</script>

<label class="field">
  <span class="muted small">{label}</span>
  <Select {label} bind:value {options} />
</label>

<style>
  label {
    justify-items: start;
    max-width: 100%;
  }
</style>

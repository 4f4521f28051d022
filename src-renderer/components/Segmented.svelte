<!-- @component A switch between a few choices. With many, or long ones, it becomes a select. -->
<script lang="ts" generics="Value">
  import { sum } from "#shared/collections.ts";
  import type { Option } from "./option.ts";
  import Select from "./Select.svelte";

  interface Props {
    /** For screen readers. */
    label: string;
    value: Value;
    options: readonly Option<Value>[];
    onchange?(value: Value): void;
  }

  let { label, value = $bindable(), options, onchange }: Props = $props();
  const name = $props.id();
  const fits = $derived(options.length <= 5 && sum(options, (one) => one.label.length) <= 52);

  function choose(chosen: Value): void {
    if (onchange) onchange(chosen);
    else value = chosen;
  }
</script>

{#if fits}
  <div role="radiogroup" aria-label={label}>
    {#each options as option, position (position)}
      <label class:chosen={option.value === value}>
        <input
          type="radio"
          {name}
          checked={option.value === value}
          onchange={() => choose(option.value)}
        />
        {option.label}
      </label>
    {/each}
  </div>
{:else}
  <Select {label} {value} {options} onchange={choose} />
{/if}

<style>
  div {
    display: inline-flex;
    flex: none;
    height: var(--control);
    padding: 2px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  label {
    position: relative;
    display: flex;
    align-items: center;
    padding: 0 10px;
    border-radius: 4px;
    color: var(--muted);
    font-size: var(--text-small);
    font-weight: 500;
    white-space: nowrap;
  }
  .chosen {
    background: var(--raised);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--text);
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
</style>

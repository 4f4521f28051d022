<script lang="ts">
  import { LONGEST_NAME } from "#shared/case/check-cells.ts";
  import type { Question } from "#shared/import/preview.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import Button from "#renderer/components/Button.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import Select from "#renderer/components/Select.svelte";

  let { question, onanswer }: { question: Question; onanswer(answer: string): void } = $props();
  const { input, options, answer, message, assumed } = $derived(question);
  const id = $props.id();
  const MOST_RADIOS = 4;
  const hasRadios = $derived(
    input !== "number" && input !== "text" && options.length <= MOST_RADIOS,
  );
</script>

<div class="row">
  {#if input === "number"}
    <NumberField
      label={message}
      value={answer === null ? undefined : Number(answer)}
      placeholder="Number"
      onchange={(rate) => onanswer(String(rate))}
    />
    {#each options as { value, label } (value)}
      <Button onclick={() => onanswer(value)}>{label}</Button>
    {/each}
  {:else if input === "text"}
    <input
      dir="auto"
      autocomplete="off"
      aria-label={message}
      list={id}
      maxlength={LONGEST_NAME}
      value={answer ?? ""}
      onchange={({ currentTarget }) => onanswer(currentTarget.value)}
    />
    <datalist {id}>
      {#each options as { value } (value)}<option {value}></option>{/each}
    </datalist>
  {:else if !hasRadios}
    <Select
      label={message}
      value={answer}
      options={[...(answer === null ? [{ value: null, label: "Choose…" }] : []), ...options]}
      onchange={(chosen) => chosen !== null && onanswer(chosen)}
    />
  {:else}
    <div role="radiogroup" aria-label={message}>
      {#each options as { value, label } (value)}
        <div class="option">
          <label>
            <input
              type="radio"
              name={id}
              checked={value === answer}
              onchange={() => onanswer(value)}
            />
            {label}
          </label>
          {#if assumed && value === answer}<Badge tone="accent">Assumed</Badge>{/if}
        </div>
      {/each}
    </div>
  {/if}
  {#if assumed && !hasRadios}<Badge tone="accent">Assumed</Badge>{/if}
</div>

<style>
  .row {
    margin-top: 6px;
  }
  .row > :is(input, div) {
    flex: 1 1 120px;
  }
  .option {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  label {
    flex: 1;
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: 24px;
    cursor: pointer;
  }
  label input {
    flex: none;
    margin: 0;
  }
</style>

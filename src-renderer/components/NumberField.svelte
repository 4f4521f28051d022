<!-- @component A number in the user's locale. It is taken on Enter or on leaving the field. -->
<script lang="ts">
  import { LARGEST_NUMBER } from "#shared/case/check-cells.ts";
  import { tidy } from "#shared/collections.ts";
  import { readTypedNumber, showNumber } from "./typed-number.ts";

  interface Props {
    /** For screen readers. */
    label: string;
    value: number | undefined;
    /** `value`, `min`, `max` and `step` are fractions, shown and typed as percentages. */
    percent?: boolean;
    min?: number;
    max?: number;
    /** What the up and down keys add. */
    step?: number;
    suffix?: string;
    placeholder?: string;
    width?: string;
    disabled?: boolean;
    onchange?(value: number): void;
    /** Lets the field be emptied. */
    onclear?(): void;
    /** Reports each keystroke that leaves a sound number, for a live preview. */
    oninput?(value: number): void;
  }

  let {
    label,
    value = $bindable(),
    percent = false,
    min = 0,
    max = LARGEST_NUMBER,
    step,
    suffix = percent ? "%" : "",
    placeholder,
    width = "104px",
    disabled,
    onchange,
    onclear,
    oninput,
  }: Props = $props();

  const locale = navigator.language;
  const faultId = $props.id();
  const scale = $derived(percent ? 100 : 1);
  const show = (number: number): string => showNumber(number * scale, locale);
  const shown = $derived(value === undefined ? "" : show(value));
  /** What is being typed; `null` when the field shows `value`. */
  let typed = $state<string | null>(null);
  let fault = $state("");

  function read(text: string): number | string {
    const number = readTypedNumber(percent ? text.replace(/\s*%\s*$/, "") : text, locale);
    if (number === undefined)
      return `Type a number, such as ${showNumber(percent ? 2.5 : 1250.5, locale)}.`;
    const scaled = tidy(number / scale);
    if (scaled < min) return `The least is ${show(min)}${percent ? "%" : ""}.`;
    return scaled > max ? `The most is ${show(max)}${percent ? "%" : ""}.` : scaled;
  }

  function type(text: string): void {
    typed = text;
    fault = "";
    const reading = read(text);
    if (typeof reading === "number") oninput?.(reading);
  }

  function take(number: number): void {
    reset();
    if (onchange) {
      if (number !== value) onchange(number);
    } else value = number;
  }

  function reset(): void {
    typed = null;
    fault = "";
  }

  function commit(): void {
    if (typed === null) return;
    if (typed.trim() === "" && onclear) {
      reset();
      return onclear();
    }
    const reading = read(typed);
    if (typeof reading === "number") take(reading);
    else fault = reading;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === "Enter") commit();
    else if (event.key === "Escape" && typed !== null) {
      event.preventDefault();
      reset();
    } else if (step && (event.key === "ArrowUp" || event.key === "ArrowDown")) {
      event.preventDefault();
      const reading = read(typed ?? shown);
      const from = typeof reading === "number" ? reading : (value ?? 0);
      take(Math.min(max, Math.max(min, tidy(from + (event.key === "ArrowUp" ? step : -step)))));
    }
  }
</script>

<svelte:window onpagehide={commit} />

<span class="box" class:faulty={fault} style:width>
  <input
    class="figure"
    inputmode="decimal"
    autocomplete="off"
    aria-label={label}
    aria-invalid={fault !== ""}
    aria-describedby={fault ? faultId : undefined}
    data-typing={typed !== null}
    {placeholder}
    {disabled}
    bind:value={() => typed ?? shown, type}
    onblur={commit}
    {onkeydown}
    {@attach (input) => input.setCustomValidity(fault)}
  />
  {#if suffix}<span class="muted small truncate suffix">{suffix}</span>{/if}
  {#if fault}<span class="fault small" id={faultId} role="alert">{fault}</span>{/if}
</span>

<style>
  .box {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
    height: var(--control);
    padding: 0 var(--space-2);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .box.faulty {
    border-color: var(--bad);
    outline-color: var(--bad);
  }
  input {
    flex: 1;
    width: 0;
    height: 100%;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
  }
  .suffix {
    max-width: 45%;
  }
  .fault {
    position: absolute;
    z-index: 5;
    top: calc(100% + 3px);
    left: 0;
    padding: 2px var(--space-2);
    border-radius: var(--radius);
    background: var(--bad-soft);
    color: var(--bad);
    white-space: nowrap;
    pointer-events: none;
  }
</style>

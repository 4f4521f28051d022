<!--
@component The field that lies over the active cell. It keeps the focus and stays unseen until text
is typed, so that the first key, an accent or an input method starts an edit, and the clipboard works.
-->
<script lang="ts">
  import { onDestroy } from "svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import type { GridView } from "./grid-view.ts";
  import { destination } from "./moves.ts";
  import { fold, isFigure } from "./read-cell.ts";
  import type { Sheet } from "./sheet.svelte.ts";

  interface Props {
    sheet: Sheet;
    view: GridView;
    /** The active cell's box within the frame, and whether a list has more room above it. */
    box: { left: number; top: number; width: number; height: number; low: boolean };
    describedBy: string;
  }

  let { sheet, view, box, describedBy }: Props = $props();
  const MOST_SUGGESTED = 7;
  const id = $props.id();
  const { selection, column } = $derived(sheet);
  let field: HTMLTextAreaElement;
  /** Arrow keys leave a cell that is being replaced, and move the caret in one being amended. */
  let mode = $state<"replace" | "amend" | null>(null);
  let text = $state("");
  let listed = $state(false);
  let picked = $state(-1);
  let tabLeaves = false;

  const suggestions = $derived.by(() => {
    if (!listed) return [];
    const typed = fold(text);
    const words = sheet.wordsOf(column).filter((word) => fold(word).includes(typed));
    if (words.some((word) => fold(word) === typed)) return [];
    const rank = (word: string): number => Number(!fold(word).startsWith(typed));
    return words.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_SUGGESTED);
  });
  const label = $derived(
    `${column.label}, row ${(sheet.rows.order[selection.active.row] ?? sheet.rows.all.length) + 1}: ${sheet.textAt(selection.active) || "empty"} ${sheet.currencyAt(selection.active) ?? ""}`.trimEnd(),
  );

  export function focus(): void {
    field.focus({ preventScroll: true });
  }

  export function amend(): void {
    open("amend", sheet.textAt(selection.active));
  }

  /** Ends any edit, keeping its text: in the active cell, or in all that are selected. */
  export function commit(everywhere = false): void {
    if (!mode) return;
    const typed = suggestions[picked] ?? text;
    close();
    if (everywhere) sheet.fill(typed);
    else sheet.type(typed);
  }

  // The app's menu can change the screen without taking the focus first.
  onDestroy(() => {
    const typed = text;
    if (mode) queueMicrotask(() => sheet.type(typed));
  });

  function open(how: typeof mode, start: string): void {
    mode = how;
    text = field.value = start;
    view.reveal(selection.active);
  }

  function close(): void {
    [mode, listed, picked] = [null, false, -1];
    text = field.value = "";
  }

  function oninput(): void {
    if (!mode) view.reveal(selection.active);
    mode ??= "replace";
    text = field.value;
    listed = true;
    // A new name may be the start of an old one, so only a closed list completes by itself.
    const completes =
      column.type !== "name" && text.trim() && fold(suggestions[0] ?? "").startsWith(fold(text));
    picked = completes ? 0 : -1;
  }

  /** Each of these says whether it has used the key. */
  function editingKey({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const step = key === "ArrowDown" ? 1 : key === "ArrowUp" ? -1 : 0;
    if (key === "Escape") close();
    else if (key === "F2") mode = mode === "amend" ? "replace" : "amend";
    else if (key === "Enter" && (ctrlKey || metaKey)) commit(true);
    else if (step && suggestions.length > 0)
      picked = Math.max(-1, Math.min(picked + step, suggestions.length - 1));
    else return false;
    return true;
  }

  function restingKey({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
    const command = (ctrlKey || metaKey) && !altKey;
    const { active, corner } = selection;
    if (key === "F2") amend();
    else if (key === "Delete" || key === "Backspace") sheet.fill("", "Clear");
    else if (altKey && key === "ArrowUp") sheet.rows.cycleSort(column);
    else if (altKey && key === "ArrowDown") {
      if (!isFigure(column)) open("replace", "");
      listed = true;
    } else if (command && key === "a")
      selection.select({ row: 0, column: 0 }, { ...sheet.last, row: sheet.last.row - 1 });
    else if (command && key === "d") sheet.fillDown();
    else if (shiftKey && key === " ")
      selection.select({ ...active, column: 0 }, { ...corner, column: sheet.last.column });
    else return false;
    return true;
  }

  function movingKey(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const step = shiftKey ? -1 : 1;
    if (key === "Tab" || key === "Enter") {
      commit();
      if (key === "Enter") selection.enter(step);
      else if (tabLeaves || !selection.tab(step)) return false;
    } else {
      if (mode && (mode === "amend" || !key.startsWith("Arrow"))) return false;
      const from = shiftKey ? selection.corner : selection.active;
      const place = destination(event, from, sheet, view.pageRows);
      if (!place) return false;
      commit();
      selection.reach(place, shiftKey);
    }
    view.paint();
    view.reveal(selection.corner);
    return true;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || event.key === "Shift") return;
    scenario.postponeChecks();
    const escapes = !mode && event.key === "Escape";
    if ((mode ? editingKey(event) : restingKey(event)) || movingKey(event)) event.preventDefault();
    tabLeaves = escapes;
  }

  function oncopy(event: ClipboardEvent): void {
    if (mode) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", sheet.copy());
    if (event.type === "cut") sheet.fill("", "Cut");
  }

  function onpaste(event: ClipboardEvent): void {
    if (mode) return;
    event.preventDefault();
    const pasted = event.clipboardData?.getData("text/plain");
    if (pasted) sheet.paste(pasted);
  }

  function onpick(event: MouseEvent, position: number): void {
    event.preventDefault();
    picked = position;
    commit();
  }
</script>

<div
  class={["cell", { editing: mode, figure: isFigure(column) }]}
  style:left="{box.left}px"
  style:top="{box.top}px"
  style:width="{box.width}px"
  style:height="{box.height}px"
>
  <textarea
    bind:this={field}
    tabindex="-1"
    wrap="off"
    spellcheck="false"
    aria-label={label}
    aria-describedby={describedBy}
    aria-autocomplete="list"
    aria-controls={suggestions.length > 0 ? id : undefined}
    aria-activedescendant={suggestions[picked] === undefined ? undefined : `${id}-${picked}`}
    data-typing={mode !== null}
    {oninput}
    {onkeydown}
    {oncopy}
    oncut={oncopy}
    {onpaste}
    onblur={() => document.hasFocus() && commit()}></textarea>
  {#if sheet.meaningAt(selection.active).type === "rate" && !text.includes("%")}<span
      aria-hidden="true"
    >
      %
    </span>{/if}
  {#if suggestions.length > 0}
    <div {id} role="listbox" aria-label="Suggestions" class:above={box.low}>
      {#each suggestions as word, position (word)}
        <div
          id="{id}-{position}"
          role="option"
          tabindex="-1"
          class="truncate"
          aria-selected={position === picked}
          onmousedown={(event) => onpick(event, position)}
        >
          {word}
        </div>
      {/each}
    </div>
  {/if}
</div>
<span class="visually-hidden" aria-live="polite">{label}</span>

<style>
  .cell {
    position: absolute;
    z-index: 20;
    display: flex;
    align-items: center;
    padding: 0 9px;
    outline: 2px solid var(--accent);
    outline-offset: -2px;
    background: var(--raised);
  }
  .cell:not(.editing) {
    opacity: 0;
    pointer-events: none;
  }
  textarea {
    flex: 1;
    height: 20px;
    padding: 0;
    overflow: hidden;
    border: 0;
    border-radius: 0;
    outline: 0;
    background: none;
    line-height: 20px;
    text-align: inherit;
    resize: none;
  }
  [role="listbox"] {
    position: absolute;
    top: 100%;
    right: 0;
    left: 0;
    padding: var(--space-1);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: var(--shadow);
  }
  .above[role="listbox"] {
    top: auto;
    bottom: 100%;
  }
  [role="option"] {
    padding: 3px 5px;
    border-radius: 4px;
    cursor: pointer;
  }
  [role="option"]:is(:hover, [aria-selected="true"]) {
    background: var(--accent-soft);
  }
</style>

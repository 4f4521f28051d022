<!-- @component A form for one change. It reads the change back as a sentence, or says what is wrong. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { describeChange, type Change } from "#shared/changes/change.ts";
  import Dialog from "#renderer/components/Dialog.svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { makeChange, tryChange } from "./make-change.ts";

  interface Props {
    title: string;
    /** While the form is incomplete: what is missing. */
    change: Change | string;
    submit?: string;
    width?: number;
    /** What must be done first. The change is not made if this gives `false`. */
    before?(): Promise<boolean>;
    onmade?(): void;
    onclose(): void;
    children: Snippet;
  }

  let {
    title,
    change,
    submit = "Add change",
    width = 520,
    before,
    onmade,
    onclose,
    children,
  }: Props = $props();
  const faults = $derived(typeof change === "string" ? [] : tryChange(change).faults);

  async function make(): Promise<boolean> {
    const wanted = change;
    if (typeof wanted === "string" || (before && !(await before()))) return false;
    const made = await makeChange(wanted);
    if (made) onmade?.();
    return made;
  }
</script>

<Dialog
  {title}
  {submit}
  {width}
  canSubmit={typeof change !== "string" && faults.length === 0}
  onsubmit={make}
  {onclose}
>
  {@render children()}
  <p class="reading" class:faulty={faults.length > 0} role="status">
    {#if typeof change === "string"}
      <span class="muted">{change}</span>
    {:else if faults.length > 0}
      {faults.map((fault) => fault.message).join(" ")}
    {:else}
      {describeChange(change, scenario.format)}.
    {/if}
  </p>
</Dialog>

<style>
  .reading {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--sunken);
    font-weight: 500;
  }
  .faulty {
    background: var(--bad-soft);
    color: var(--bad);
  }
</style>

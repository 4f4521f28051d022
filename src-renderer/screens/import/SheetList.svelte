<script lang="ts">
  import Check from "@lucide/svelte/icons/check";
  import Minus from "@lucide/svelte/icons/minus";
  import Plus from "@lucide/svelte/icons/plus";
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import X from "@lucide/svelte/icons/x";
  import { countOf } from "#shared/format.ts";
  import { sheetKindLabel } from "#shared/import/meanings.ts";
  import type { SheetPreview } from "#shared/import/preview.ts";
  import Button from "#renderer/components/Button.svelte";
  import { importer } from "./importer.svelte.ts";
  import { blockersIn } from "./places.ts";
  import type { Reading } from "./reading.svelte.ts";

  interface Props {
    reading: Reading;
    shown?: SheetPreview;
    onchoose(sheetId: string): void;
  }

  let { reading, shown, onchoose }: Props = $props();
  const { preview, files } = $derived(reading);

  function summary({ place, gives }: SheetPreview): string {
    const rows = gives[0] && countOf(gives[0].count, "row");
    return [place.sheet, rows].filter(Boolean).join(" · ");
  }
</script>

<nav aria-label="Sheets">
  {#each files as file (file)}
    <div class="file">
      <bdi class="truncate muted small" title={file.name}>{file.name}</bdi>
      {#if files.length > 1}
        <Button
          look="quiet"
          icon={X}
          label="Take out {file.name}"
          onclick={() => reading.remove(file)}
        />
      {/if}
    </div>
    {#each preview?.sheets.filter(({ place }) => place.file === file.name) ?? [] as sheet (sheet.id)}
      <button type="button" aria-current={sheet === shown} onclick={() => onchoose(sheet.id)}>
        {#if preview && blockersIn(preview, sheet).length > 0}
          <TriangleAlert size={15} class="bad" role="img" aria-label="Needs you" />
        {:else if sheet.table === "ignore"}
          <Minus size={15} class="muted" />
        {:else}
          <Check size={15} class="good" />
        {/if}
        <span class="text">
          <span class="truncate kind">
            {sheet.table ? sheetKindLabel(sheet.table) : "Not recognised"}
          </span>
          <span class="truncate muted small">{summary(sheet)}</span>
        </span>
      </button>
    {/each}
  {/each}
  <div class="add">
    <Button look="quiet" icon={Plus} onclick={() => importer.pick()}>Add files…</Button>
  </div>
</nav>

<style>
  nav {
    padding: var(--space-1) var(--space-2);
    overflow: auto;
    border-right: 1px solid var(--line);
  }
  .file {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: var(--control);
    margin-top: var(--space-1);
    padding-left: var(--space-2);
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    padding: var(--space-1) var(--space-2);
    border: 0;
    border-radius: var(--radius);
    outline-offset: -2px;
    background: none;
    text-align: start;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current="true"] {
    background: var(--accent-soft);
  }
  .text {
    display: grid;
  }
  .kind {
    font-weight: 500;
  }
  .add {
    margin: var(--space-2) 0 0 -2px;
  }
</style>

<!-- @component Takes files that are dropped anywhere on the window, and shows the open import. -->
<script lang="ts">
  import FileUp from "@lucide/svelte/icons/file-up";
  import { messageOf } from "#shared/api/wire.ts";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import { toasts } from "#renderer/state/toasts.svelte.ts";
  import { readFiles } from "#renderer/transport/read-files.ts";
  import ImportDialog from "./ImportDialog.svelte";
  import { importer } from "./importer.svelte.ts";

  /** The pointer enters an element before it leaves the last, so the two are counted. */
  let depth = $state(0);

  const onFiles = (handle: (transfer: DataTransfer) => unknown) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    handle(event.dataTransfer);
  };

  async function drop({ files, items }: DataTransfer): Promise<void> {
    depth = 0;
    try {
      if ([...items].some((item) => item.webkitGetAsEntry()?.isDirectory))
        throw new Error("That is a folder. Open it, and drop the files that are in it.");
      await importer.take(await readFiles([...files]));
    } catch (error) {
      // A toast would lie behind the open dialog.
      if (importer.session) importer.session.reading.refusal = messageOf(error);
      else toasts.failure({ message: "Nothing was imported.", details: [messageOf(error)] });
    }
  }
</script>

<svelte:window
  ondragenter={onFiles(() => depth++)}
  ondragleave={onFiles(() => (depth = Math.max(0, depth - 1)))}
  ondragover={onFiles((transfer) => (transfer.dropEffect = "copy"))}
  ondrop={onFiles(drop)}
/>

{#if importer.session}
  <ImportDialog session={importer.session} onclose={() => importer.close()} />
{/if}
{#if depth > 0}
  <div popover="manual" {@attach (element) => element.showPopover()}>
    <EmptyState
      icon={FileUp}
      title={importer.session ? "Drop to add to this import" : "Drop to import"}
      text="Excel, OpenDocument or CSV files, laid out your own way. You see how they are read before anything changes."
    />
  </div>
{/if}

<style>
  div {
    inset: var(--space-3);
    display: flex;
    width: auto;
    height: auto;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--surface) 94%, transparent);
    color: inherit;
    pointer-events: none;
  }
</style>

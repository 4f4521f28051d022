<script lang="ts">
  import Download from "@lucide/svelte/icons/download";
  import Image from "@lucide/svelte/icons/image";
  import Table from "@lucide/svelte/icons/table";
  import Menu from "./Menu.svelte";
  import { scenario } from "../state/scenario.svelte.ts";
  import { toasts } from "../state/toasts.svelte.ts";
  import { host } from "../transport.ts";
  import type { CardExport } from "./card-exports.svelte.ts";

  let { title, offers }: { title: string; offers: CardExport[] } = $props();
  let element: HTMLElement;

  const ENTRIES = {
    csv: { label: "Table as CSV", icon: Table },
    png: { label: "Chart as PNG", icon: Image },
  };

  async function save({ extension, bytes }: CardExport): Promise<void> {
    // The file would carry the new terms' name and the old terms' figures.
    if (element.closest(".outdated"))
      return toasts.notice("These figures are out of date. Export them once they are solved.");
    const subject = [scenario.summary?.name, scenario.variant?.name].filter(Boolean).join(" - ");
    const name = `${title} - ${subject}.${extension}`;
    await host.saveFile({ name, bytes: await bytes({ title, subject }) });
  }
</script>

<span bind:this={element}>
  <Menu
    label="Export {title}"
    icon={Download}
    iconOnly
    align="end"
    items={offers.map((offer) => ({ ...ENTRIES[offer.extension], run: () => save(offer) }))}
  />
</span>

<style>
  span {
    display: flex;
    margin: 0 calc(-1 * var(--space-2)) 0 calc(-1 * var(--space-1));
  }
</style>

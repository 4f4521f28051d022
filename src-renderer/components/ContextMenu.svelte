<!-- @component A menu at a point, open for as long as it is mounted: put it in an `{#if}`. -->
<script lang="ts">
  import { DropdownMenu } from "bits-ui";
  import type { MenuEntry } from "./menu.ts";
  import MenuItems from "./MenuItems.svelte";

  interface Props {
    label: string;
    at: { x: number; y: number };
    items: MenuEntry[];
    onclose(): void;
  }

  let { label, at, items, onclose }: Props = $props();
  const anchor = $derived({ getBoundingClientRect: () => new DOMRect(at.x, at.y) });
</script>

<DropdownMenu.Root open onOpenChange={(open) => open || onclose()}>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="menu"
      aria-label={label}
      align="start"
      customAnchor={anchor}
      preventScroll={false}
      onCloseAutoFocus={(event) => event.preventDefault()}
      oncontextmenu={(event) => event.preventDefault()}
    >
      <MenuItems {items} />
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

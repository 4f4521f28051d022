<script lang="ts">
  import { DropdownMenu } from "bits-ui";
  import Button from "./Button.svelte";
  import type { Icon } from "./icon.ts";
  import type { MenuEntry } from "./menu.ts";
  import MenuItems from "./MenuItems.svelte";

  interface Props {
    label: string;
    items: MenuEntry[];
    icon?: Icon;
    iconOnly?: boolean;
    look?: "primary" | "plain" | "quiet";
    align?: "start" | "end";
  }

  let { label, items, icon, iconOnly = false, look, align = "start" }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}
      {#if iconOnly}
        <Button {...props} look={look ?? "quiet"} {icon} {label} />
      {:else}
        <Button {...props} {look} {icon}>{label}</Button>
      {/if}
    {/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="menu" {align} sideOffset={4} preventScroll={false}>
      <MenuItems {items} />
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

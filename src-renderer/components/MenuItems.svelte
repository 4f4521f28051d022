<script lang="ts">
  import { DropdownMenu } from "bits-ui";
  import type { MenuEntry } from "./menu.ts";

  let { items }: { items: MenuEntry[] } = $props();
</script>

{#each items as item, position (position)}
  {#if item === "separator"}
    <DropdownMenu.Separator class="menu-separator" />
  {:else}
    <DropdownMenu.Item
      class={["menu-item", { bad: item.danger }]}
      disabled={item.disabled}
      onSelect={() => item.run()}
    >
      {#if item.icon}<item.icon size={15} />{/if}
      <span class="truncate label">{item.label}</span>
      {#if item.hint}<span class="muted small">{item.hint}</span>{/if}
    </DropdownMenu.Item>
  {/if}
{/each}

<style>
  .label {
    flex: 1;
  }
  :global {
    .menu {
      z-index: 10;
      min-width: 190px;
      max-width: 380px;
      max-height: var(--bits-floating-available-height);
      padding: var(--space-1);
      overflow-y: auto;
      border: 1px solid var(--line);
      border-radius: var(--radius-large);
      outline: none;
      background: var(--raised);
      box-shadow: var(--shadow);
    }
    .menu-item {
      display: flex;
      align-items: center;
      gap: var(--space-2);
      height: var(--control);
      padding: 0 var(--space-2);
      border-radius: var(--radius);
      outline-offset: -2px;
      cursor: pointer;
    }
    .menu-item[data-highlighted] {
      background: var(--accent-soft);
    }
    .menu-item[data-disabled] {
      opacity: 0.45;
      cursor: default;
    }
    .menu-separator {
      height: 1px;
      margin: var(--space-1) 0;
      background: var(--line);
    }
  }
</style>

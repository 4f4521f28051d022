<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Icon } from "./icon.ts";

  interface Props {
    tone?: "neutral" | "accent" | "good" | "warn" | "bad";
    icon?: Icon;
    title?: string;
    children: Snippet;
  }

  let { tone = "neutral", icon: Glyph, title, children }: Props = $props();
</script>

<span
  class="small"
  {title}
  style:color="var(--{tone === 'neutral' ? 'muted' : tone})"
  style:background="var(--{tone === 'neutral' ? 'sunken' : `${tone}-soft`})"
>
  {#if Glyph}<Glyph size={13} />{/if}
  {@render children()}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    height: 20px;
    padding: 0 var(--space-2);
    border-radius: 10px;
    font-weight: 500;
    white-space: nowrap;
  }
</style>

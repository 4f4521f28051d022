<script lang="ts">
  import type { Snippet } from "svelte";
  import { describePlace, type Place, type Remark } from "#shared/import/preview.ts";

  interface Props {
    remark: Remark;
    tone?: "bad" | "warn";
    onshow(place: Place): void;
    children?: Snippet;
  }

  let { remark, tone, onshow, children }: Props = $props();
  const { place, message } = $derived(remark);
</script>

<li style:background="var(--{tone ? `${tone}-soft` : 'page'})">
  {#if place}
    <button type="button" class="muted small" title="Show the sheet" onclick={() => onshow(place)}>
      {describePlace(place)}
    </button>
  {/if}
  <p>{message}</p>
  {@render children?.()}
</li>

<style>
  li {
    padding: var(--space-2) 10px;
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  button {
    min-height: 24px;
    margin-top: -4px;
    padding: 0;
    border: 0;
    background: none;
    text-align: start;
    text-decoration: underline dotted;
    text-underline-offset: 3px;
  }
</style>

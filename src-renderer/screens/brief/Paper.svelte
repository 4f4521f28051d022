<!--
@component A sheet of paper, shown here and drawn once more outside the app's frame for print.
It is as wide as A4 and as high as Letter, so it fits both, and it shrinks to stay one page.
-->
<script lang="ts">
  import { Portal } from "bits-ui";
  import type { Snippet } from "svelte";
  import { navigation } from "#renderer/state/navigation.svelte.ts";
  import "./sheet.css";
  import Warning from "./Warning.svelte";

  let { title, children }: { title: string; children: Snippet } = $props();
  /** In CSS pixels, with a little to spare. */
  const [WIDTH, PRINTED_HEIGHT] = [794, 950];
  const SMALLEST = 0.7;
  let room = $state(WIDTH);
  let height = $state(0);
  const fit = $derived(Math.min(1, PRINTED_HEIGHT / height));

  $effect(() => {
    navigation.documentTitle = title;
    return () => (navigation.documentTitle = null);
  });
</script>

<div class="stack" bind:clientWidth={room}>
  {#if fit < SMALLEST}<Warning text="This is too long for one page, and will print on more." />{/if}
  <article class="paper" aria-label={title} style:zoom={Math.min(1.5, room / WIDTH)}>
    <div class="sheet" bind:clientHeight={height}>{@render children()}</div>
  </article>
</div>
<Portal>
  <div class="paper printed">
    <div class="sheet" style:zoom={fit < SMALLEST ? 1 : fit}>{@render children()}</div>
  </div>
</Portal>

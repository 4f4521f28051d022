<script lang="ts">
  import Toasts from "./frame/Toasts.svelte";
  import Workbench from "./frame/Workbench.svelte";
  import { answer } from "./state/answer.svelte.ts";
  import { preferences } from "./state/preferences.svelte.ts";
  import { theme } from "./state/theme.svelte.ts";
  import { workspace } from "./state/workspace.svelte.ts";

  void preferences.load().then(() => workspace.load());
  answer.follow();

  $effect(() => {
    document.documentElement.dataset.theme = theme.choice;
  });
</script>

<div class="app">
  {#if workspace.stored}<Workbench />{/if}
</div>
<Toasts />

<style>
  .app {
    display: flex;
    height: 100vh;
  }
</style>

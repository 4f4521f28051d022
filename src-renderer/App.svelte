<script lang="ts">
  import FolderOpen from "@lucide/svelte/icons/folder-open";
  import PanelLeft from "@lucide/svelte/icons/panel-left";
  import { MediaQuery } from "svelte/reactivity";
  import Button from "./components/Button.svelte";
  import EmptyState from "./components/EmptyState.svelte";
  import { backups } from "./frame/backups.svelte.ts";
  import BackupsDialog from "./frame/BackupsDialog.svelte";
  import { onHostEvent, onShortcut } from "./frame/commands.ts";
  import { CASE_SOURCES } from "./frame/menus.ts";
  import { prompts } from "./frame/prompt.svelte.ts";
  import PromptDialog from "./frame/PromptDialog.svelte";
  import Rail from "./frame/Rail.svelte";
  import Toasts from "./frame/Toasts.svelte";
  import Workbench from "./frame/Workbench.svelte";
  import ImportHost from "./screens/import/ImportHost.svelte";
  import { lab } from "./screens/lab/lab.svelte.ts";
  import LabDialog from "./screens/lab/LabDialog.svelte";
  import { answer } from "./state/answer.svelte.ts";
  import { navigation } from "./state/navigation.svelte.ts";
  import { preferences } from "./state/preferences.svelte.ts";
  import { scenario } from "./state/scenario.svelte.ts";
  import { theme } from "./state/theme.svelte.ts";
  import { workspace } from "./state/workspace.svelte.ts";
  import { host } from "./transport.ts";

  const started = preferences.load().then(() => workspace.load());
  void started.then(() => (workspace.loaded ? backups.check() : undefined));
  answer.follow();
  $effect(() => host.subscribe((event) => void started.then(() => onHostEvent(event))));
  $effect(() => {
    document.documentElement.dataset.theme = theme.choice;
  });

  const roomy = new MediaQuery("min-width: 900px");
  let railShown = $derived(roomy.current);
</script>

<svelte:window onkeydown={onShortcut} />
<svelte:head>
  <title
    >{navigation.documentTitle ??
      `${scenario.summary ? `${scenario.summary.name} – ` : ""}Counteroffer`}</title
  >
</svelte:head>

<div class="app" data-saving={preferences.saving}>
  {#if workspace.loaded && (railShown || !workspace.stored)}<Rail />{/if}
  {#if workspace.stored}
    <Workbench>
      {#snippet leading()}
        <Button
          look="quiet"
          icon={PanelLeft}
          label={railShown ? "Hide the cases" : "Show the cases"}
          onclick={() => (railShown = !railShown)}
        />
      {/snippet}
    </Workbench>
  {:else}
    {#await started then}
      <main>
        <h1 class="visually-hidden">Counteroffer</h1>
        {#if workspace.loaded && !workspace.selected}
          <EmptyState
            icon={FolderOpen}
            title="Start with a case"
            text="Drop your forecast, recipes and quotes here, laid out as they are. Together they make a case. The examples are synthetic, and safe to play with."
          >
            {#each CASE_SOURCES as { label, icon, run }, position (label)}
              <Button look={position === 0 ? "primary" : "plain"} {icon} onclick={run}>
                {label}
              </Button>
            {/each}
          </EmptyState>
        {:else}
          <EmptyState title="Your work could not be read">
            <Button look="primary" onclick={() => workspace.load()}>Try again</Button>
          </EmptyState>
        {/if}
      </main>
    {/await}
  {/if}
</div>
{#if prompts.current}<PromptDialog prompt={prompts.current} />{/if}
{#if lab.scenario}<LabDialog />{/if}
{#if backups.shown}<BackupsDialog list={backups.shown} />{/if}
<ImportHost />
<Toasts />

<style>
  .app {
    display: flex;
    height: 100vh;
  }
  main {
    display: flex;
    flex: 1;
  }
</style>

<!-- @component The selected scenario: its name, its tabs and the open screen. -->
<script lang="ts">
  import { Tabs } from "bits-ui";
  import type { Snippet } from "svelte";
  import Button from "../components/Button.svelte";
  import EmptyState from "../components/EmptyState.svelte";
  import SolveStatus from "../components/SolveStatus.svelte";
  import ExportMenu from "../export/ExportMenu.svelte";
  import { navigation, TAB_IDS, type TabId } from "../state/navigation.svelte.ts";
  import { scenario } from "../state/scenario.svelte.ts";
  import SolveBanner from "./SolveBanner.svelte";
  import { TABS } from "./tabs.ts";
  import UnsoundCase from "./UnsoundCase.svelte";

  let { leading }: { leading: Snippet } = $props();
  const tab = $derived(TABS[navigation.tab]);
</script>

<Tabs.Root bind:value={() => navigation.tab, (id) => navigation.open(id as TabId)}>
  {#snippet child({ props })}
    <main {...props}>
      <header>
        {@render leading()}
        <Tabs.List class="tab-list" aria-label="Screens">
          {#each TAB_IDS as id (id)}
            <Tabs.Trigger value={id} title={TABS[id].question}>{TABS[id].label}</Tabs.Trigger>
          {/each}
        </Tabs.List>
        <h1>
          <bdi class="truncate muted case yielding">{scenario.summary?.name}</bdi>
          <span class="muted case">/</span>
          <bdi class="truncate" class:whole={!scenario.variant}>
            {scenario.variant?.name ?? "Baseline"}
          </bdi>
        </h1>
        <SolveStatus />
        {#if navigation.tab !== "data"}<ExportMenu />{/if}
      </header>
      {#each TAB_IDS as id (id)}
        <Tabs.Content value={id} class="tab-panel">
          {#if id !== navigation.tab}
            <!-- A hidden screen is not kept, so it costs nothing. -->
          {:else if tab.needsSoundCase && !scenario.baseline}
            <UnsoundCase />
          {:else}
            {#key scenario.summary?.id}
              <svelte:boundary onerror={(error) => reportError(error)}>
                <tab.screen />
                {#snippet failed(error, reset)}
                  <EmptyState
                    title="This screen could not be drawn"
                    text="Your work is safe. {String(error)}"
                  >
                    <Button look="primary" onclick={reset}>Try again</Button>
                  </EmptyState>
                {/snippet}
              </svelte:boundary>
            {/key}
          {/if}
        </Tabs.Content>
      {/each}
      <SolveBanner />
    </main>
  {/snippet}
</Tabs.Root>

<style>
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-2);
    padding: 0 var(--space-3) 0 var(--space-2);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  h1 {
    display: flex;
    flex: 1 1 60px;
    justify-content: flex-end;
    gap: 6px;
    min-width: 0;
    padding-left: var(--space-4);
    font-weight: 500;
  }
  .whole {
    flex: none;
  }
  /* The rail names the case too, so that is the first to give way. */
  .yielding {
    flex-shrink: 1000;
    min-width: 5ch;
  }
  @media (width < 1200px) {
    header {
      --tab-padding: var(--space-2);
    }
    .case {
      display: none;
    }
  }
  main :global {
    .tab-list {
      display: flex;
    }
    .tab-list button {
      height: 44px;
      padding: 0 var(--tab-padding, var(--space-3));
      border: 0;
      outline-offset: -4px;
      background: none;
      color: var(--muted);
      font-weight: 500;
      white-space: nowrap;
    }
    .tab-list button:hover {
      color: var(--text);
    }
    .tab-list [aria-selected="true"] {
      box-shadow: inset 0 -2px var(--accent);
      color: var(--text);
    }
    .tab-panel:not([hidden]) {
      position: relative;
      display: flex;
      flex: 1;
      flex-direction: column;
      min-height: 0;
      padding: var(--space-4);
      overflow: auto;
      outline-offset: -2px;
      container: screen / inline-size;
    }
  }
</style>

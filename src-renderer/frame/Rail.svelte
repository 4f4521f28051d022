<script lang="ts">
  import ArchiveRestore from "@lucide/svelte/icons/archive-restore";
  import FileUp from "@lucide/svelte/icons/file-up";
  import Folder from "@lucide/svelte/icons/folder";
  import FolderOpen from "@lucide/svelte/icons/folder-open";
  import History from "@lucide/svelte/icons/history";
  import Monitor from "@lucide/svelte/icons/monitor";
  import Moon from "@lucide/svelte/icons/moon";
  import Pencil from "@lucide/svelte/icons/pencil";
  import Plus from "@lucide/svelte/icons/plus";
  import Redo from "@lucide/svelte/icons/redo-2";
  import Sun from "@lucide/svelte/icons/sun";
  import Undo from "@lucide/svelte/icons/undo-2";
  import { countOf } from "#shared/format.ts";
  import Button from "../components/Button.svelte";
  import Menu from "../components/Menu.svelte";
  import type { MenuEntry } from "../components/menu.ts";
  import logo from "../icon.svg?no-inline";
  import { importer } from "../screens/import/importer.svelte.ts";
  import { createVariant, travel } from "../state/case-actions.ts";
  import { scenario } from "../state/scenario.svelte.ts";
  import { theme, THEME_CHOICES } from "../state/theme.svelte.ts";
  import { workspace } from "../state/workspace.svelte.ts";
  import { backups } from "./backups.svelte.ts";
  import { shortcutText } from "../components/shortcut-text.ts";
  import DeletedCases from "./DeletedCases.svelte";
  import { CASE_SOURCES } from "./menus.ts";
  import { prompts } from "./prompt.svelte.ts";
  import RailRow from "./RailRow.svelte";
  import VariantTree from "./VariantTree.svelte";

  const THEMES = {
    system: { label: "As the system", icon: Monitor },
    light: { label: "Light", icon: Sun },
    dark: { label: "Dark", icon: Moon },
  };
  const themeMenu = THEME_CHOICES.map((choice) => ({
    ...THEMES[choice],
    run: () => theme.choose(choice),
  }));
  let showDeleted = $state(false);
  const addMenu: MenuEntry[] = [
    ...CASE_SOURCES,
    "separator",
    { label: "Bring back a deleted case…", icon: ArchiveRestore, run: () => (showDeleted = true) },
  ];
  const { selected, undoLabel, redoLabel } = $derived(workspace);
  const about = $derived(scenario.variant ?? scenario.summary);
</script>

<aside aria-label="Workspace">
  <div class="bar brand">
    <img src={logo} alt="" width="20" height="20" />
    <strong class="truncate">Counteroffer</strong>
    <Button
      look="quiet"
      icon={Undo}
      label="Undo"
      title={undoLabel ? `Undo: ${undoLabel} (${shortcutText("Z")})` : "Nothing to undo"}
      disabled={!undoLabel}
      onclick={() => travel("undo")}
    />
    <Button
      look="quiet"
      icon={Redo}
      label="Redo"
      title={redoLabel ? `Redo: ${redoLabel} (${shortcutText("Z", true)})` : "Nothing to redo"}
      disabled={!redoLabel}
      onclick={() => travel("redo")}
    />
  </div>

  <div class="bar">
    <h2 class="muted small">Cases</h2>
    <Menu label="Add a case" icon={Plus} iconOnly items={addMenu} />
  </div>
  <nav aria-label="Cases and variants">
    <ul>
      {#each workspace.cases as summary (summary.id)}
        {@const target = { caseId: summary.id, variantId: null }}
        {@const open = summary.id === selected?.caseId}
        <li>
          <RailRow {target} about={summary} icon={open ? FolderOpen : Folder}>
            {#if !open && summary.variants.length > 0}
              <span class="muted small count" title={countOf(summary.variants.length, "variant")}>
                {summary.variants.length}
              </span>
            {/if}
          </RailRow>
          {#if open}
            <ul>
              {#each summary.variants.filter(({ parentId }) => !parentId) as variant (variant.id)}
                <VariantTree {summary} {variant} />
              {/each}
              <li class="add">
                <Button look="quiet" icon={Plus} onclick={() => createVariant(target)}>
                  New variant
                </Button>
              </li>
            </ul>
          {/if}
        </li>
      {/each}
    </ul>
  </nav>
  <div class="import">
    <Button
      icon={FileUp}
      title="Or drop the files anywhere on this window ({shortcutText('I')})"
      onclick={() => importer.pick()}
    >
      Import your files…
    </Button>
  </div>

  {#if selected && about}
    <section aria-label="Notes">
      <div class="bar">
        <h2 class="muted small">Notes</h2>
        <Button
          look="quiet"
          icon={Pencil}
          label="Edit notes"
          onclick={() => prompts.notes(selected, about)}
        />
      </div>
      {#if about.notes}<p class="muted small" dir="auto">{about.notes}</p>{/if}
    </section>
  {/if}
  <div class="bar foot">
    <span class="muted small truncate">Saved as you go</span>
    <Button look="quiet" icon={History} label="Backups" onclick={() => backups.show()} />
    <Menu label="Appearance" icon={THEMES[theme.choice].icon} iconOnly items={themeMenu} />
  </div>
</aside>
{#if showDeleted}<DeletedCases onclose={() => (showDeleted = false)} />{/if}

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: clamp(208px, 17.5vw, 300px);
    overflow-y: auto;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-4);
  }
  .bar > :is(h2, strong, span) {
    flex: 1;
  }
  .brand {
    height: 45px;
    border-bottom: 1px solid var(--line);
  }
  img {
    margin-right: var(--space-2);
  }
  nav {
    flex: 1;
    min-height: 110px;
    padding: 0 var(--space-2) var(--space-2);
    overflow: auto;
  }
  nav :global(ul ul:not(.flat)) {
    margin-left: 15px;
    padding-left: var(--space-1);
    border-left: 1px solid var(--line);
  }
  .import {
    display: grid;
    padding: var(--space-2) var(--space-4) var(--space-3);
  }
  .count {
    padding-left: var(--space-1);
  }
  .add {
    margin: 1px 0 var(--space-1) -2px;
  }
  :is(section, .foot) {
    border-top: 1px solid var(--line);
  }
  p {
    display: -webkit-box;
    margin: 0 var(--space-4) var(--space-3);
    overflow: hidden;
    white-space: pre-line;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 8;
    line-clamp: 8;
  }
</style>

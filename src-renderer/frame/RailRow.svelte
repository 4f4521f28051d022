<!-- @component A case or a variant in the rail, with its menu. -->
<script lang="ts">
  import Ellipsis from "@lucide/svelte/icons/ellipsis";
  import type { Snippet } from "svelte";
  import type { Scenario } from "#shared/workspace.ts";
  import type { Icon } from "../components/icon.ts";
  import Menu from "../components/Menu.svelte";
  import { workspace } from "../state/workspace.svelte.ts";
  import { scenarioMenu } from "./menus.ts";
  import { prompts } from "./prompt.svelte.ts";

  interface Props {
    target: Scenario;
    about: { name: string; notes: string };
    icon: Icon;
    /** Shown after the name. */
    children?: Snippet;
  }

  let { target, about, icon: Glyph, children }: Props = $props();
  const current = $derived(
    workspace.selected?.caseId === target.caseId &&
      workspace.selected.variantId === target.variantId,
  );
  const rename = (): void => prompts.rename(target, about.name);
</script>

<div class="entry" class:current class:case={target.variantId === null}>
  <button
    type="button"
    class="name"
    title={about.name}
    aria-current={current}
    onclick={() => workspace.select(target)}
    ondblclick={rename}
    onkeydown={(event) => event.key === "F2" && rename()}
  >
    <Glyph size={15} />
    <bdi class="clamp">{about.name}</bdi>
  </button>
  {@render children?.()}
  <span class="more">
    <Menu
      label="Actions for {about.name}"
      icon={Ellipsis}
      iconOnly
      items={scenarioMenu(target, about)}
    />
  </span>
</div>

<style>
  .entry {
    display: flex;
    align-items: center;
    min-width: 120px;
    margin-top: 1px;
    border-radius: var(--radius);
  }
  .entry:hover {
    background: var(--hover);
  }
  .entry.current {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .case {
    font-weight: 500;
  }
  .name {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    min-height: 30px;
    padding: var(--space-1) 0 var(--space-1) var(--space-2);
    text-align: left;
    border: 0;
    border-radius: inherit;
    outline-offset: -2px;
    background: none;
  }
  bdi {
    --lines: 2;
    line-height: 1.3;
  }
  .more {
    display: flex;
  }
  .entry:not(.current, :hover, :focus-within) .more {
    opacity: 0;
  }
</style>

<!-- @component The worlds of the stress table. Each edit is stored with the case. -->
<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import Trash from "@lucide/svelte/icons/trash-2";
  import X from "@lucide/svelte/icons/x";
  import type { Case } from "#shared/case/types.ts";
  import { MOST_WORLDS, usualWorlds, type World } from "#shared/certainty/outlook.ts";
  import { describeChange, type Change } from "#shared/changes/change.ts";
  import Button from "#renderer/components/Button.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import Select from "#renderer/components/Select.svelte";
  import TextField from "#renderer/components/TextField.svelte";
  import { outlook } from "#renderer/state/outlook.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { leversOf, nameOf } from "./world-edits.ts";

  let { data, worlds }: { data: Case; worlds: World[] } = $props();
  const FIRST_CHANGE: Change = { kind: "scaleDemand", factor: 0.9 };
  const levers = $derived(leversOf(data));
  const options = $derived(levers.map((lever) => ({ value: lever, label: lever.label })));

  function edit(change: (now: World[]) => World[]): Promise<boolean> {
    return outlook.keep("Edit the worlds", (said) => ({
      worlds: change(said.worlds ?? usualWorlds(data)),
    }));
  }

  function editWorld(at: number, change: (world: World) => Partial<World>): Promise<boolean> {
    return edit((now) =>
      now.map((one, place) => (place === at ? { ...one, ...change(one) } : one)),
    );
  }

  /** A name that only spells out the changes follows them, so that it never tells of other ones. */
  function splice(at: number, row: number, ...put: Change[]): void {
    void editWorld(at, ({ name, changes: old }) => {
      const changes = old.toSpliced(row, 1, ...put);
      const [was, now] = [old, changes].map((each) => nameOf(each, levers, scenario.format));
      return { name: (name === was && now) || name, changes };
    });
  }

  function addWorld(): void {
    const name = nameOf([FIRST_CHANGE], levers, scenario.format) ?? "New world";
    void edit((now) => [...now, { name, changes: [FIRST_CHANGE] }]);
  }
</script>

<ul aria-label="Worlds">
  {#each worlds as { name, changes }, at (at)}
    <li aria-label={name}>
      <TextField
        label="Name of the world"
        value={name}
        required
        onchange={(to) => editWorld(at, () => ({ name: to }))}
      />
      <div class="changes">
        {#each changes as change, row (row)}
          {@const lever = levers.find((one) => one.read(change) !== undefined)}
          {@const by = lever?.read(change) ?? 0}
          <div class="row">
            {#if lever}
              <Select
                label="What changes"
                value={lever}
                {options}
                onchange={(to) => splice(at, row, to.change(by))}
              />
              <NumberField
                label="By how much"
                value={by}
                percent
                min={-0.99}
                max={10}
                step={0.01}
                width="80px"
                onchange={(to) => splice(at, row, lever.change(to))}
              />
            {:else}
              {describeChange(change, scenario.format)}
            {/if}
            {#if changes.length > 1}
              <Button
                look="quiet"
                icon={X}
                label="Remove this change"
                onclick={() => splice(at, row)}
              />
            {/if}
          </div>
        {/each}
      </div>
      <Button
        look="quiet"
        icon={Plus}
        label="Add a change to {name}"
        onclick={() => splice(at, changes.length, FIRST_CHANGE)}
      />
      <Button
        look="quiet"
        icon={Trash}
        label="Delete {name}"
        onclick={() => edit((now) => now.toSpliced(at, 1))}
      />
    </li>
  {/each}
</ul>
<div class="row">
  <Button icon={Plus} disabled={worlds.length >= MOST_WORLDS} onclick={addWorld}>
    Add a world
  </Button>
</div>

<style>
  li {
    display: grid;
    grid-template-columns: minmax(90px, 200px) minmax(0, 1fr) auto auto;
    gap: var(--space-2);
    padding: var(--space-1) 0;
  }
  .changes {
    display: grid;
    gap: var(--space-1);
  }
</style>

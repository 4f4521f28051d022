<script lang="ts">
  import { isError } from "#shared/case/problems.ts";
  import { TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
  import { groupBy } from "#shared/collections.ts";
  import { countOf } from "#shared/format.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import { navigation, type DataSection } from "#renderer/state/navigation.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import ExportCaseButton from "#renderer/export/ExportCaseButton.svelte";
  import ImportButton from "../import/ImportButton.svelte";
  import { isInSight, RARE_TABLES } from "./added.svelte.ts";
  import AddMenu from "./AddMenu.svelte";
  import NextStep from "./NextStep.svelte";
  import { periodsAcross } from "./periods-shown.ts";
  import RulesSection from "./RulesSection.svelte";
  import SettingsSection from "./SettingsSection.svelte";
  import TableSection from "./TableSection.svelte";

  const { draft, summary, format } = $derived(scenario);
  const open = $derived(navigation.dataSection);
  const bySection = $derived(groupBy(scenario.problems, ({ table }) => table ?? "settings"));
  const problems = $derived(bySection.get(open) ?? []);
  const sections: DataSection[] = $derived([
    "settings",
    ...TABLE_NAMES.filter(
      (name) =>
        !(TABLES[name].added || RARE_TABLES.includes(name)) ||
        name === open ||
        bySection.has(name) ||
        (draft && isInSight(draft, name)),
    ),
  ]);
</script>

{#if draft && summary}
  <div class="data">
    <nav aria-label="Parts of the case">
      {#each sections as section (section)}
        {@const own = bySection.get(section) ?? []}
        {@const errors = own.filter(isError).length}
        <button
          type="button"
          aria-current={section === open}
          onclick={() => navigation.openData(section)}
        >
          <span class="truncate">
            {section === "settings" ? "Settings" : TABLES[section].label}
          </span>
          {#if errors > 0}
            <Badge tone="bad">{countOf(errors, "error")}</Badge>
          {:else if own.length > 0}
            <Badge tone="warn">{countOf(own.length, "warning")}</Badge>
          {:else if section !== "settings" && draft[section].length > 0}
            <span class="muted small figure">{format.number(draft[section].length)}</span>
          {/if}
        </button>
      {/each}
      <div class="files"><AddMenu {draft} /><ImportButton /><ExportCaseButton /></div>
    </nav>
    <div class="stack section">
      {#if scenario.variant}
        <p class="note">
          This is the case's own data, without the changes in “{scenario.variant.name}”. Every
          variant follows what you edit here.
        </p>
      {/if}
      <NextStep {draft} />
      {#if open === "settings"}
        <SettingsSection {draft} {summary} {problems} />
      {:else if open === "rules"}
        <RulesSection {draft} {problems} />
      {:else}
        {@const across = periodsAcross(open, draft)}
        {#key JSON.stringify([open, across])}
          <TableSection table={TABLES[open]} {draft} {problems} {across} />
        {/key}
      {/if}
    </div>
  </div>
{/if}

<style>
  .data {
    display: flex;
    flex: 1;
    gap: var(--space-3);
    min-height: 400px;
  }
  nav {
    display: flex;
    flex: 0 0 176px;
    flex-direction: column;
    gap: 1px;
    min-width: 0;
  }
  button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    flex: none;
    height: 30px;
    padding: 0 10px;
    border: 0;
    border-radius: var(--radius);
    background: none;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current="true"] {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line-strong);
    font-weight: 600;
  }
  .files {
    display: grid;
    gap: var(--space-2);
    margin-top: var(--space-3);
  }
  .section {
    flex: 1;
    min-height: 0;
  }
  .note {
    padding: var(--space-2) var(--space-4);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  @container screen (max-width: 700px) {
    .data {
      flex-direction: column;
    }
    nav {
      flex: none;
      flex-flow: row wrap;
    }
  }
</style>

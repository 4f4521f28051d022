<!-- @component The terms that a case does not show yet. Each brings its tables and columns into sight. -->
<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import { TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
  import type { DraftCase } from "#shared/case/types.ts";
  import { capitalised } from "#shared/format.ts";
  import { TERM_IDS, TERMS, type TermId } from "#shared/terms/list.ts";
  import Menu from "#renderer/components/Menu.svelte";
  import type { MenuItem } from "#renderer/components/menu.ts";
  import { navigation } from "#renderer/state/navigation.svelte.ts";
  import { added, isInSight, placesOf, RARE_TABLES } from "./added.svelte.ts";
  import SpreadDialog from "./periods/SpreadDialog.svelte";

  let { draft }: { draft: DraftCase } = $props();
  let spreading = $state(false);

  /** Where a term's own words do not say what is typed in. `null` for one that has its own way in. */
  const LABELS: Partial<Record<TermId, string | null>> = {
    categoryRules: "Categories and descriptions",
    groupRules: "Supplier groups",
    deals: "Deals and rebates",
    periods: null,
    pastPeriods: null,
  };

  function entryFor(id: TermId): MenuItem[] {
    const places = placesOf(id);
    const isHidden = places.some(({ table, column }) => !isInSight(draft, table, column));
    if (!TERMS[id].added || LABELS[id] === null || !isHidden) return [];
    const home = TABLE_NAMES.find((name) => name === places[0]?.table);
    const run = (): void => {
      for (const { table, column } of places) added.add(table, column);
      added.latest = places[0]?.column;
      navigation.openData(home ?? "settings");
    };
    const label = LABELS[id] ?? capitalised(TERMS[id].words);
    const hint = home ? TABLES[home].label : "Settings";
    return [{ label, hint: hint === label ? undefined : hint, run }];
  }

  const items = $derived([
    ...RARE_TABLES.filter((table) => !isInSight(draft, table)).map((table) => ({
      label: TABLES[table].label,
      run: () => {
        added.add(table);
        navigation.openData(table);
      },
    })),
    ...TERM_IDS.flatMap(entryFor),
    ...(draft.periods.length === 0
      ? [{ label: "Months or quarters…", hint: "Periods", run: () => (spreading = true) }]
      : []),
  ]);
</script>

{#if items.length > 0}<Menu label="Add…" icon={Plus} {items} />{/if}
{#if spreading}<SpreadDialog {draft} onclose={() => (spreading = false)} />{/if}

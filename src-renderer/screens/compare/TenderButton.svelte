<!-- @component Adds the usual awards of a tender as variants, and shows them as the columns. -->
<script lang="ts">
  import ChevronDown from "@lucide/svelte/icons/chevron-down";
  import Gavel from "@lucide/svelte/icons/gavel";
  import { indexOf } from "#shared/case/case-index.ts";
  import { isSameJson } from "#shared/collections.ts";
  import { atMostSuppliers, isTender, tenderVariants } from "#shared/comparison/tender-variants.ts";
  import type { NamedChanges } from "#shared/comparison/tender-variants.ts";
  import Button from "#renderer/components/Button.svelte";
  import Menu from "#renderer/components/Menu.svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { workspace } from "#renderer/state/workspace.svelte.ts";
  import { choice, MOST_VARIANTS } from "./choice.svelte.ts";

  const LARGEST_LIMIT = 10;
  const { baseline } = $derived(scenario);
  const limits = $derived.by(() => {
    const suppliers = baseline ? indexOf(baseline).suppliers.length : 0;
    const length = Math.min(LARGEST_LIMIT, suppliers - 1);
    return Array.from({ length }, (_, at) => atMostSuppliers(at + 1));
  });

  function idOf({ name, changes }: NamedChanges): string | undefined {
    return scenario.summary?.variants.find(
      (one) => !one.parentId && one.name === name && isSameJson(one.changes, changes),
    )?.id;
  }

  async function show(wanted: NamedChanges[], beside: string[] = []): Promise<void> {
    const caseId = scenario.summary?.id;
    const variants = wanted.filter((variant) => !idOf(variant));
    if (!caseId) return;
    if (variants.length > 0 && !(await workspace.act("variant.createAll", { caseId, variants })))
      return;
    choice.show([...beside, ...wanted.flatMap((variant) => idOf(variant) ?? [])]);
  }
</script>

{#if baseline && isTender(baseline)}
  <div>
    <Button icon={Gavel} onclick={() => show(tenderVariants(baseline))}>Tender variants</Button>
    <Menu
      label="Another number of suppliers"
      icon={ChevronDown}
      iconOnly
      look="plain"
      items={limits.map((limit) => ({
        label: limit.name,
        run: () => show([limit], choice.ids.slice(1 - MOST_VARIANTS)),
      }))}
    />
  </div>
{/if}

<style>
  div {
    display: flex;
    flex: none;
  }
  div > :global(button:first-child) {
    border-radius: var(--radius) 0 0 var(--radius);
  }
  div > :global(button + button) {
    margin-left: -1px;
    border-radius: 0 var(--radius) var(--radius) 0;
  }
</style>

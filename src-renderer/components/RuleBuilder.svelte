<!-- @component A rule, built as a sentence. It is finished when `ruleFaults` finds nothing. -->
<script lang="ts">
  import { capitalised } from "#shared/format.ts";
  import { ruleFaults } from "#shared/case/check-rule.ts";
  import { namesIn } from "#shared/case/names.ts";
  import { describeRule } from "#shared/case/rule-sentence.ts";
  import { isByVolume, isShare, MEASURE_FILTERS } from "#shared/case/tables.ts";
  import { EACH, type DraftCase, type Measure } from "#shared/case/types.ts";
  import type { Rule } from "#shared/case/types.ts";
  import { distinct } from "#shared/collections.ts";
  import type { RuleFilter } from "#shared/terms/rules.ts";
  import { scenario } from "../state/scenario.svelte.ts";
  import NumberField from "./NumberField.svelte";
  import { filterOptions, LIMIT_OPTIONS, limitOf, measureOptions, patched } from "./rule-form.ts";
  import { needsSeller, withLimit, withMeasure, type Limit } from "./rule-form.ts";
  import Select from "./Select.svelte";

  interface Props {
    /** The case whose names are offered. */
    data: DraftCase;
    /** Bind it. Start a new rule from `NEW_RULE`. */
    rule: Rule;
  }

  let { data, rule = $bindable() }: Props = $props();
  let limit = $state(limitOf(rule));

  const names = $derived(namesIn(data));
  const share = $derived(isShare(rule.measure));
  const unit = $derived.by(() => {
    if (share || rule.measure === "suppliers") return undefined;
    return rule.measure === "volume" ? data.currency : data.unit;
  });
  const fault = $derived.by(() => {
    if (rule.min === undefined && rule.max === undefined)
      return "Type a figure to finish the rule.";
    if ((rule.min ?? 0) > (rule.max ?? Infinity)) return "The first figure must be the lower one.";
    return ruleFaults(rule)[0]?.message;
  });

  function namesFor(kind: RuleFilter): string[] {
    const { product } = rule;
    const known =
      kind === "recipe" && product !== undefined && product !== EACH
        ? data.recipes.filter((row) => row.product === product).map((row) => String(row.recipe))
        : [...names[kind]];
    return distinct([...known, rule[kind] === EACH ? undefined : rule[kind]]);
  }

  function setMeasure(measure: Measure): void {
    rule = withMeasure(rule, measure);
    if (measure === "suppliers") limit = "max";
  }

  function setLimit(chosen: Limit): void {
    limit = chosen;
    rule = withLimit(rule, chosen);
  }

  function setName(kind: RuleFilter, name: string | undefined): void {
    const staleRecipe = kind === "product" && rule.recipe !== EACH;
    rule = patched(rule, { ...(staleRecipe && { recipe: undefined }), [kind]: name });
    const { supplier } = rule;
    if (needsSeller(rule)) rule = patched(rule, { supplier: supplier ?? EACH });
    else if (kind === "group" && supplier === EACH) rule = patched(rule, { supplier: undefined });
  }
</script>

{#snippet filter(word: string, kind: RuleFilter)}
  <span class="phrase">
    {word}
    <Select
      label={capitalised(kind)}
      value={rule[kind]}
      options={filterOptions(rule, kind, namesFor(kind))}
      onchange={(name) => setName(kind, name)}
    />
  </span>
{/snippet}

<!-- A filter that most cases have no names for. -->
{#snippet rare(word: string, kind: RuleFilter)}
  {#if MEASURE_FILTERS[rule.measure].includes(kind) && (names[kind].size > 0 || rule[kind])}
    {@render filter(word, kind)}
  {/if}
{/snippet}

{#snippet goods(word: string)}
  {@render filter(word, "ingredient")}
  {@render rare("in", "category")}
{/snippet}

{#snippet bound(side: "min" | "max")}
  {@const set = (value?: number) => (rule = patched(rule, { [side]: value }))}
  <NumberField
    label={side === "min" ? "At least" : "At most"}
    value={rule[side]}
    percent={share}
    max={share ? 1 : undefined}
    suffix={unit}
    width={unit === undefined ? "76px" : "132px"}
    oninput={set}
    onchange={set}
    onclear={set}
  />
{/snippet}

{#snippet bounds()}
  <Select label="Limit" value={limit} options={LIMIT_OPTIONS} onchange={setLimit} />
  {#if limit !== "max"}{@render bound("min")}{/if}
  {#if limit === "both"}and{/if}
  {#if limit !== "min"}{@render bound("max")}{/if}
{/snippet}

<div class="stack">
  <div class="row">
    Put a limit on
    <Select
      label="What to limit"
      value={rule.measure}
      options={measureOptions(data, rule.measure)}
      onchange={setMeasure}
    />
  </div>
  <div class="row sentence">
    {#if rule.measure === "suppliers"}
      Use at most {@render bound("max")} suppliers
      {@render rare("of", "group")}
      {@render goods("for")}
      {@render filter("at", "plant")}
    {:else if rule.measure === "production"}
      Make {@render bounds()}
      {@render filter("of", "product")}
      {@render filter("by", "recipe")}
      {@render filter("at", "plant")}
    {:else if rule.measure === "stock"}
      Hold {@render bounds()}
      {@render goods("of")}
      {@render filter("at", "plant")}
    {:else}
      {@render filter(rule.measure === "newShare" ? "Give as new business to" : "Give", "supplier")}
      {@render rare("of", "group")}
      {@render bounds()}
      {#if share}
        {@render filter("of", "plant")}
        {isByVolume(rule.measure) ? "volume" : "quantity"}
        {@render goods("of")}
      {:else}
        {@render goods("of")}
        {@render filter("at", "plant")}
      {/if}
    {/if}
    {@render rare(rule.measure === "stock" ? "at the end of" : "in", "period")}
  </div>
  <p role="status" aria-label="The rule" class:muted={fault}>
    {#if fault}{fault}{:else}<strong>“{describeRule(rule, scenario.format)}”</strong>{/if}
  </p>
</div>

<style>
  .sentence {
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--page);
  }
  .phrase {
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    max-width: 100%;
  }
</style>

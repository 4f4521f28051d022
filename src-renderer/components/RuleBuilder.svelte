<!-- @component A rule, built as a sentence. It is finished when `ruleFaults` finds nothing. -->
<script lang="ts">
  import { capitalised } from "#shared/format.ts";
  import { ruleFaults } from "#shared/case/check-rule.ts";
  import { namesIn } from "#shared/case/names.ts";
  import { describeRule } from "#shared/case/rule-sentence.ts";
  import { isShare } from "#shared/case/tables.ts";
  import { EACH, type DraftCase, type Measure } from "#shared/case/types.ts";
  import type { NameKind, Rule } from "#shared/case/types.ts";
  import { distinct } from "#shared/collections.ts";
  import { scenario } from "../state/scenario.svelte.ts";
  import NumberField from "./NumberField.svelte";
  import { filterOptions, LIMIT_OPTIONS, limitOf, MEASURE_OPTIONS, patched } from "./rule-form.ts";
  import { withLimit, withMeasure, type Limit } from "./rule-form.ts";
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
  const unit = $derived(
    { volume: data.currency, quantity: data.unit, production: data.unit }[rule.measure as string],
  );
  const fault = $derived.by(() => {
    if (rule.min === undefined && rule.max === undefined)
      return "Type a figure to finish the rule.";
    if ((rule.min ?? 0) > (rule.max ?? Infinity)) return "The first figure must be the lower one.";
    return ruleFaults(rule)[0]?.message;
  });

  function namesFor(kind: NameKind): string[] {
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

  function setName(kind: NameKind, name: string | undefined): void {
    const staleRecipe = kind === "product" && rule.recipe !== EACH;
    rule = patched(rule, { ...(staleRecipe && { recipe: undefined }), [kind]: name });
  }
</script>

{#snippet filter(word: string, kind: NameKind)}
  <span class="phrase">
    {word}
    <Select
      label={capitalised(kind)}
      value={rule[kind]}
      options={filterOptions(rule.measure, kind, namesFor(kind))}
      onchange={(name) => setName(kind, name)}
    />
  </span>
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
      options={MEASURE_OPTIONS}
      onchange={setMeasure}
    />
  </div>
  <div class="row sentence">
    {#if rule.measure === "suppliers"}
      Use at most {@render bound("max")} suppliers
      {@render filter("for", "ingredient")}
      {@render filter("at", "plant")}
    {:else if rule.measure === "production"}
      Make {@render bounds()}
      {@render filter("of", "product")}
      {@render filter("by", "recipe")}
      {@render filter("at", "plant")}
    {:else}
      {@render filter("Give", "supplier")}
      {@render bounds()}
      {#if share}
        {@render filter("of", "plant")}
        {rule.measure === "volumeShare" ? "volume" : "quantity"}
        {@render filter("of", "ingredient")}
      {:else}
        {@render filter("of", "ingredient")}
        {@render filter("at", "plant")}
      {/if}
    {/if}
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

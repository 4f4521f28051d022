<!-- @component A deal, built as a sentence from a named pattern. `dealOf` makes the change. -->
<script lang="ts">
  import { unitsOf } from "#shared/case/currency.ts";
  import { namesIn } from "#shared/case/names.ts";
  import type { DealBasis, DraftCase } from "#shared/case/types.ts";
  import NumberField from "../NumberField.svelte";
  import { allOr, optionsOf, type Option } from "../option.ts";
  import Select from "../Select.svelte";
  import { lastYearsSpend, PATTERNS, type DealWords, type Pattern } from "./patterns.ts";

  let { data, words = $bindable() }: { data: DraftCase; words: DealWords } = $props();
  const group = $props.id();
  const BASES: Option<DealBasis>[] = [
    { value: "quantity", label: "a quantity of" },
    { value: "spend", label: "a spend of" },
  ];

  const { pattern, supplier = "" } = $derived(words);
  const { currency, unit } = $derived(unitsOf(data, supplier));
  const basis = $derived(pattern.basis ?? words.basis);
  const goods = $derived.by(() => {
    const sold = namesIn({ offers: data.offers.filter((row) => row.supplier === supplier) });
    const items = data.items.filter((row) => sold.ingredient.has(String(row.ingredient)));
    return allOr("everything", [...namesIn({ items }).category, ...sold.ingredient]);
  });
  const lastYear = $derived(pattern.grows && lastYearsSpend(data, words));

  const set = (patch: Partial<DealWords>): void => void (words = { ...words, ...patch });

  /** A growth rebate starts from last year's spend on what it counts. */
  function rethink(patch: Partial<DealWords>): void {
    set(patch);
    if (words.pattern.grows) set({ from: lastYearsSpend(data, words) ?? words.from });
  }

  function choose(chosen: Pattern): void {
    rethink({
      pattern: chosen,
      payment: chosen.pays === pattern.pays ? words.payment : undefined,
      from: (chosen.basis ?? words.basis) === basis ? words.from : undefined,
    });
  }
</script>

{#snippet figure(key: "from" | "payment", label: string, suffix: string | undefined, most = 0.99)}
  {@const take = (value?: number) => set({ [key]: value })}
  <NumberField
    {label}
    value={words[key]}
    percent={suffix === undefined}
    max={suffix === undefined ? most : undefined}
    {suffix}
    width={suffix === undefined ? "76px" : "132px"}
    oninput={take}
    onchange={take}
    onclear={take}
  />
{/snippet}

{#snippet counted()}
  <Select
    label="Counts"
    value={words.counts}
    options={goods}
    onchange={(counts) => rethink({ counts })}
  />
{/snippet}

<div class="patterns" role="radiogroup" aria-label="Kind of deal">
  {#each PATTERNS as each (each.name)}
    <label class:chosen={each === pattern}>
      <input type="radio" name={group} checked={each === pattern} onchange={() => choose(each)} />
      <span>{each.name}<span class="muted small example">{each.example}</span></span>
    </label>
  {/each}
</div>
<div class="row sentence">
  <Select
    label="Supplier"
    value={supplier}
    options={optionsOf(namesIn({ offers: data.offers }).supplier)}
    onchange={(name) => rethink({ supplier: name, counts: undefined, paysOn: undefined })}
  />
  gives
  {@render figure("payment", "Pays", pattern.pays === "rate" ? undefined : currency)}
  {#if pattern.grows}
    on the spend above {@render figure("from", "From", currency)} for {@render counted()}
  {:else}
    {#if pattern.bundles}
      on <Select
        label="Pays on"
        value={words.paysOn}
        options={goods.with(0, { value: undefined, label: "choose…" })}
        onchange={(paysOn) => set({ paysOn })}
      />
    {:else if pattern.pays !== "rate"}
      {pattern.pays === "amount" ? "once" : "a unit"}
    {/if}
    {#if basis === "share"}
      from a share of {@render figure("from", "From", undefined, 1)}
    {:else}
      from
      <Select
        label="Basis"
        value={basis}
        options={BASES}
        onchange={(chosen) => set({ basis: chosen })}
      />
      {@render figure("from", "From", basis === "spend" ? currency : unit)}
    {/if}
    in {@render counted()}
  {/if}
</div>
{#if lastYear && lastYear === words.from}
  <p class="muted small">
    That is what you paid last year, net and delivered. The deal counts spend before discounts and
    without freight, so check it against the contract.
  </p>
{/if}

<style>
  .patterns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: var(--space-1);
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
  }
  .chosen {
    background: var(--accent-soft);
  }
  .example {
    display: block;
  }
  .sentence {
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--page);
  }
</style>

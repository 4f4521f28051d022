<!-- @component How unsure demand and exchange rates are. Each edit is stored with the case. -->
<script lang="ts">
  import X from "@lucide/svelte/icons/x";
  import type { Case } from "#shared/case/types.ts";
  import { doubtsFor, type Doubts } from "#shared/certainty/outlook.ts";
  import { distinct } from "#shared/collections.ts";
  import Button from "#renderer/components/Button.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { allOr } from "#renderer/components/option.ts";
  import Select from "#renderer/components/Select.svelte";
  import { outlook } from "#renderer/state/outlook.svelte.ts";

  let { data, doubts }: { data: Case; doubts: Doubts } = $props();
  const PRODUCT_SPREAD = 0.1;
  const others = $derived(
    distinct(data.demand.map(({ product }) => product)).filter((name) =>
      doubts.products.every(({ product }) => product !== name),
    ),
  );

  function edit(change: (now: Doubts) => Partial<Doubts>): void {
    void outlook.keep("Say how unsure the forecast is", (said) => {
      const now = doubtsFor(data, said.doubts);
      return { doubts: { ...now, ...change(now) } };
    });
  }

  function setProduct(product: string, spread?: number): void {
    edit(({ products }) => {
      const at = products.findIndex((one) => one.product === product);
      const own = spread === undefined ? [] : [{ product, spread }];
      return { products: at < 0 ? [...products, ...own] : products.toSpliced(at, 1, ...own) };
    });
  }

  function setCurrency(currency: string, spread: number): void {
    edit(({ currencies }) => ({
      currencies: currencies.map((one) => (one.currency === currency ? { currency, spread } : one)),
    }));
  }
</script>

{#snippet field(name: string, value: number, onchange: (spread: number) => void)}
  <bdi class="truncate">{name}</bdi> ±
  <NumberField
    label="How unsure: {name}"
    {value}
    percent
    max={1}
    step={0.01}
    width="68px"
    {onchange}
  />
{/snippet}

<div class="row doubts" role="group" aria-label="How unsure the forecast is">
  <span class="muted">Nine times in ten, within:</span>
  <span class="doubt">
    {@render field("All demand", doubts.demand, (demand) => edit(() => ({ demand })))}
  </span>
  {#each doubts.currencies as { currency, spread } (currency)}
    <span class="doubt">{@render field(currency, spread, (to) => setCurrency(currency, to))}</span>
  {/each}
  {#each doubts.products as { product, spread } (product)}
    <span class="doubt">
      {@render field(product, spread, (to) => setProduct(product, to))}
      <Button look="quiet" icon={X} label="Remove {product}" onclick={() => setProduct(product)} />
    </span>
  {/each}
  {#if others.length > 0}
    {#key others.length}
      <Select
        label="Add a product that is more unsure"
        value={undefined}
        options={allOr("Add a product…", others)}
        onchange={(product) => product && setProduct(product, PRODUCT_SPREAD)}
      />
    {/key}
  {/if}
</div>

<style>
  .doubts {
    column-gap: var(--space-4);
  }
  .doubt {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    max-width: 320px;
  }
</style>

<!-- @component The terms of an offer that are not its curve: points, prices, days and deals. -->
<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import { indexOf } from "#shared/case/case-index.ts";
  import { unitsOf } from "#shared/case/currency.ts";
  import type { Change, ChangeOf } from "#shared/changes/change.ts";
  import { groupBy, required, tidy } from "#shared/collections.ts";
  import { listPrices, priceCut } from "#shared/negotiation/items.ts";
  import { turned } from "#shared/negotiation/levers.ts";
  import { roundedTo, roundStep } from "#shared/negotiation/round-figures.ts";
  import Button from "#renderer/components/Button.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { optionsOf } from "#renderer/components/option.ts";
  import Select from "#renderer/components/Select.svelte";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import type { OfferDraft } from "./offer-draft.svelte.ts";

  /** `spend` is today's, in the supplier's currency. A new bonus starts from it. */
  let { draft, spend }: { draft: OfferDraft; spend: number } = $props();
  const { supplier, data, changes } = $derived(draft);
  const units = $derived(unitsOf(data, supplier));

  /** Points that a curve has since taken in are no longer a change of their own. */
  const shift = $derived.by(() => {
    const last = changes.findLast(({ kind }) => kind === "shiftRates" || kind === "setSchedule");
    return last?.kind === "shiftRates" ? last : undefined;
  });
  const cutOf = (item?: string): ChangeOf<"scalePrices"> | undefined =>
    changes.filter((x) => x.kind === "scalePrices").findLast((x) => x.ingredient === item);
  const allPrices = $derived(cutOf());

  const prices = $derived(listPrices(data, supplier));
  let chosen = $state<string>();
  const item = $derived(prices.find((each) => each.item === chosen) ?? prices[0]);

  function setPrice(name: string, target: number): void {
    const earlier = cutOf(name);
    const without = turned(
      draft.baseline,
      changes.filter((change) => change !== earlier),
    );
    const was = listPrices(without, supplier).find((each) => each.item === name);
    if (was)
      draft.replace(earlier, target === was.price ? undefined : priceCut(supplier, was, target));
  }

  type DealChange = ChangeOf<"setDeal">;
  const deals = $derived(
    [
      ...groupBy(
        data.deals.filter((row) => row.supplier === supplier),
        ({ deal }) => deal,
      ).values(),
    ].map((rows): DealChange => {
      const { deal, counts, basis, paysOn, above } = required(rows[0]);
      const tiers = rows.map(({ from, rate, perUnit, amount }) => ({
        from,
        ...withoutUnset({ rate, perUnit, amount }),
      }));
      return {
        kind: "setDeal",
        supplier,
        deal,
        ...withoutUnset({ counts, basis, paysOn, above }),
        tiers,
      };
    }),
  );
  const PAYS = { rate: "Rate", perUnit: "Per unit", amount: "Amount" };
  const PAY_KEYS = Object.keys(PAYS) as (keyof typeof PAYS)[];
  const BONUS = "Commitment bonus";

  function setTier(
    deal: DealChange,
    at: number,
    cells: Partial<DealChange["tiers"][number]>,
  ): void {
    draft.add({ ...deal, tiers: deal.tiers.with(at, { ...required(deal.tiers[at]), ...cells }) });
  }

  const bonus = $derived<Change>({
    kind: "setDeal",
    supplier,
    deal: BONUS,
    basis: "spend",
    tiers: [{ from: roundedTo(spend, roundStep(spend / 10)), amount: roundStep(spend / 100) }],
  });
</script>

<div class="row fields">
  <div class="field">
    <span class="muted small">Extra discount</span>
    <NumberField
      label="Extra discount"
      percent
      suffix="points"
      min={-0.99}
      max={0.99}
      value={shift?.by}
      onchange={(by) => draft.replace(shift, by ? { kind: "shiftRates", supplier, by } : undefined)}
      onclear={() => draft.replace(shift)}
    />
  </div>
  <div class="field">
    <span class="muted small">All prices less by</span>
    <NumberField
      label="All prices less by"
      percent
      min={-9}
      max={1}
      value={allPrices && Number((1 - allPrices.factor).toFixed(10))}
      onchange={(cut) =>
        draft.replace(
          allPrices,
          cut ? { kind: "scalePrices", supplier, factor: tidy(1 - cut) } : undefined,
        )}
      onclear={() => draft.replace(allPrices)}
    />
  </div>
  {#if item}
    <div class="field">
      <span class="muted small">One item's price</span>
      <div class="row item">
        <Select
          label="Item"
          value={item.item}
          options={optionsOf(prices.map((each) => each.item))}
          onchange={(name) => (chosen = name)}
        />
        <NumberField
          label="Its price"
          suffix={units.currency}
          width="120px"
          value={item.price}
          onchange={(price) => setPrice(item.item, price)}
        />
      </div>
    </div>
  {/if}
  <div class="field">
    <span class="muted small">Days to pay</span>
    <NumberField
      label="Days to pay"
      width="72px"
      value={indexOf(data).termsOf(supplier).paymentDays}
      onchange={(paymentDays) => draft.add({ kind: "setSupplierTerms", supplier, paymentDays })}
    />
  </div>
  {#if !deals.some(({ deal }) => deal === BONUS)}
    <Button icon={Plus} onclick={() => draft.add(bonus)}>Add a bonus</Button>
  {/if}
</div>
{#if changes.some((x) => x.kind === "setSupplierTerms" && x.paymentDays) && !data.options.costOfCapital}
  <p class="muted small">Days are worth nothing until you give your cost of capital in Data.</p>
{/if}

{#each deals as deal (deal.deal)}
  {#each deal.tiers as tier, at (at)}
    {@const name = deal.tiers.length > 1 ? `${deal.deal}, tier ${at + 1}` : deal.deal}
    <div class="row" role="group" aria-label={name}>
      <bdi class="truncate name">{name}</bdi>
      {#each PAY_KEYS.filter((key) => tier[key] !== undefined) as key (key)}
        <NumberField
          label="{PAYS[key]} of {name}"
          percent={key === "rate"}
          suffix={key === "rate" ? "%" : units.currency}
          width="140px"
          value={tier[key]}
          onchange={(value) => setTier(deal, at, { [key]: value })}
        />
      {/each}
      <span class="muted">from</span>
      <NumberField
        label="Threshold of {name}"
        percent={deal.basis === "share"}
        suffix={{ share: "%", spend: units.currency, quantity: units.unit }[
          deal.basis ?? "quantity"
        ]}
        width="140px"
        value={tier.from}
        onchange={(from) => setTier(deal, at, { from })}
      />
    </div>
  {/each}
{/each}

<style>
  .fields {
    align-items: end;
    gap: var(--space-2) var(--space-4);
  }
  .item :global(select) {
    max-width: 150px;
  }
  .name {
    width: 200px;
  }
</style>

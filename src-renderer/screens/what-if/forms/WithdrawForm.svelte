<script lang="ts">
  import { during } from "#shared/case/balance.ts";
  import type { OfferRow } from "#shared/case/types.ts";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import type { FormProps } from "./form.ts";

  let { supplier, onclose }: FormProps = $props();
  const own = currentCase().offers.filter((offer) => offer.supplier === supplier);
  let ticked = $state.raw<OfferRow[]>([]);
  const offers = $derived(
    ticked.map(({ ingredient, plant, period }) => withoutUnset({ ingredient, plant, period })),
  );
</script>

<ChangeDialog
  title="Withdraw offers"
  change={offers.length > 0 ? { kind: "removeOffers", supplier, offers } : "Tick at least one."}
  {onclose}
>
  <fieldset>
    <legend class="muted">What {supplier} no longer sells</legend>
    <div>
      {#each own as offer (offer)}
        <label>
          <input type="checkbox" value={offer} bind:group={ticked} />
          {offer.ingredient}{offer.plant ? ` at ${offer.plant}` : ""}{during(offer.period)}
        </label>
      {/each}
    </div>
  </fieldset>
</ChangeDialog>

<style>
  div {
    max-height: 280px;
    overflow-y: auto;
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-height: var(--control);
  }
</style>

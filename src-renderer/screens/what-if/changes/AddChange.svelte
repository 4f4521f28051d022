<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import type { Component } from "svelte";
  import { indexOf } from "#shared/case/case-index.ts";
  import Menu from "#renderer/components/Menu.svelte";
  import type { MenuEntry, MenuItem } from "#renderer/components/menu.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import AddRuleForm from "../forms/AddRuleForm.svelte";
  import ChangeRuleForm from "../forms/ChangeRuleForm.svelte";
  import DemandForm from "../forms/DemandForm.svelte";
  import type { FormProps } from "../forms/form.ts";
  import NewSupplierForm from "../forms/NewSupplierForm.svelte";
  import OfferForm from "../forms/OfferForm.svelte";
  import OverbuyForm from "../forms/OverbuyForm.svelte";
  import PriceBreaksForm from "../forms/PriceBreaksForm.svelte";
  import PricesForm from "../forms/PricesForm.svelte";
  import ProductDemandForm from "../forms/ProductDemandForm.svelte";
  import RatesForm from "../forms/RatesForm.svelte";
  import SupplierTermsForm from "../forms/SupplierTermsForm.svelte";
  import ThresholdsForm from "../forms/ThresholdsForm.svelte";
  import WithdrawForm from "../forms/WithdrawForm.svelte";
  import { currentCase, makeChange } from "./make-change.ts";

  let { supplier }: { supplier: string } = $props();
  /** A form keeps the supplier that it was opened for. */
  let open = $state.raw<{ Form: Component<FormProps>; supplier: string } | null>(null);

  function form(label: string, Form: Component<FormProps>, applies = true): MenuItem {
    return { label, disabled: !applies || !scenario.case, run: () => (open = { Form, supplier }) };
  }

  const items = $derived.by((): MenuEntry[] => {
    const data = currentCase();
    const index = indexOf(data);
    const hasContract = data.offers.some(
      (row) => row.supplier === supplier && row.price !== undefined,
    );
    return [
      form("More or less discount…", RatesForm),
      form("Move all thresholds…", ThresholdsForm, index.schedulesOf(supplier).length > 0),
      form("Prices rise or fall…", PricesForm),
      form("A new quote…", OfferForm),
      form("Price breaks…", PriceBreaksForm, hasContract),
      form("Fixed cost and minimum…", SupplierTermsForm),
      form("Withdraw offers…", WithdrawForm),
      {
        label: `Walk away from ${supplier}`,
        disabled: index.isExcluded(supplier) || !scenario.case,
        run: () => makeChange({ kind: "excludeSupplier", supplier }),
      },
      "separator",
      form("A new supplier…", NewSupplierForm),
      form("Demand rises or falls…", DemandForm),
      form("Demand for one product…", ProductDemandForm),
      form("Overbuying…", OverbuyForm),
      "separator",
      form("Add a rule…", AddRuleForm),
      form("Drop or change a rule…", ChangeRuleForm, data.rules.length > 0),
    ];
  });
</script>

<Menu label="Add a change" icon={Plus} {items} align="end" />
{#if open}<open.Form supplier={open.supplier} onclose={() => (open = null)} />{/if}

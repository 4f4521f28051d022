<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import type { Component } from "svelte";
  import { indexOf } from "#shared/case/case-index.ts";
  import Menu from "#renderer/components/Menu.svelte";
  import type { MenuEntry, MenuItem } from "#renderer/components/menu.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import AddRuleForm from "./AddRuleForm.svelte";
  import ChangeRuleForm from "./ChangeRuleForm.svelte";
  import DealForm from "./DealForm.svelte";
  import DemandForm from "./DemandForm.svelte";
  import ExchangeRateForm from "./ExchangeRateForm.svelte";
  import type { FormProps } from "./form.ts";
  import NewSupplierForm from "./NewSupplierForm.svelte";
  import OfferForm from "./OfferForm.svelte";
  import OverbuyForm from "./OverbuyForm.svelte";
  import PaymentForm from "./PaymentForm.svelte";
  import PriceBreaksForm from "./PriceBreaksForm.svelte";
  import PricesForm from "./PricesForm.svelte";
  import ProductDemandForm from "./ProductDemandForm.svelte";
  import RatesForm from "./RatesForm.svelte";
  import StockForm from "./StockForm.svelte";
  import SupplierTermsForm from "./SupplierTermsForm.svelte";
  import ThresholdsForm from "./ThresholdsForm.svelte";
  import WithdrawForm from "./WithdrawForm.svelte";
  import { currentCase, makeChange } from "../changes/make-change.ts";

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
    const hasForeign = data.currencies.some(({ currency }) => currency !== data.currency);
    return [
      form("More or less discount…", RatesForm),
      form("Move all thresholds…", ThresholdsForm, index.schedulesOf(supplier).length > 0),
      form("Prices rise or fall…", PricesForm),
      form("A new quote…", OfferForm),
      form("Price breaks…", PriceBreaksForm, hasContract),
      form("A new deal…", DealForm, hasContract),
      form("Payment terms…", PaymentForm),
      form("Fixed cost and other terms…", SupplierTermsForm),
      form("Withdraw offers…", WithdrawForm),
      {
        label: `Walk away from ${supplier}`,
        disabled: index.isExcluded(supplier) || !scenario.case,
        run: () => makeChange({ kind: "excludeSupplier", supplier }),
      },
      "separator",
      form("A new supplier…", NewSupplierForm),
      form("Demand rises or falls…", DemandForm),
      form("Demand for one product…", ProductDemandForm, index.demand.length > 0),
      ...(hasForeign ? [form("An exchange rate moves…", ExchangeRateForm)] : []),
      ...(data.stock.length > 0 ? [form("Stock and storage…", StockForm)] : []),
      form("Overbuying…", OverbuyForm),
      "separator",
      form("Add a rule…", AddRuleForm),
      form("Drop or change a rule…", ChangeRuleForm, data.rules.length > 0),
    ];
  });
</script>

<Menu label="Add a change" icon={Plus} {items} align="end" />
{#if open}<open.Form supplier={open.supplier} onclose={() => (open = null)} />{/if}

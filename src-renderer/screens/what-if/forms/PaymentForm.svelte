<script lang="ts">
  import { untrack } from "svelte";
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Change } from "#shared/changes/change.ts";
  import { paymentText, readPaymentTerms } from "#shared/terms/payment-text.ts";
  import { paymentTerms, settlementOf } from "#shared/terms/payment.ts";
  import { changeCase } from "#renderer/state/edits.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import Amount from "./Amount.svelte";
  import { changedFigures } from "./changed-cells.ts";
  import type { FormProps } from "./form.ts";

  let { supplier, onclose }: FormProps = $props();
  const data = currentCase();
  const now = indexOf(data).termsOf(untrack(() => supplier));
  const known = data.options.costOfCapital;
  let text = $state(paymentText(now));
  let costOfCapital = $state(known);

  const typed = $derived(readPaymentTerms(text));
  const change = $derived.by((): Change | string => {
    if (!typed) return `Type terms such as "net 60" or "2/10 net 30".`;
    const terms = changedFigures(paymentTerms.columns.suppliers, now, { ...typed });
    if (Object.keys(terms).length === 0) return "Those are its terms now.";
    if (costOfCapital === undefined) return "Type your cost of capital, which gives days a value.";
    return { kind: "setSupplierTerms", supplier, ...terms };
  });

  const worth = $derived.by(() => {
    if (!typed || costOfCapital === undefined) return "";
    const [before, after] = [settlementOf(now, costOfCapital), settlementOf(typed, costOfCapital)];
    const gain = before.value - after.value;
    const way = typed.cashDiscount
      ? `You would ${after.cashDiscount ? "take" : "pass up"} the cash discount. `
      : "";
    const size = scenario.format.percent(Math.abs(gain), 2);
    return gain === 0
      ? way
      : `${way}The new terms ${gain > 0 ? "save" : "cost"} ${size} of each invoice.`;
  });

  /** It is the buyer's own figure. In the variant alone, it would pass for a saving. */
  const setCapital = async (): Promise<boolean> =>
    costOfCapital === known || changeCase([{ kind: "setOptions", costOfCapital }]);
</script>

<ChangeDialog title="Payment terms with {supplier}" {change} before={setCapital} {onclose}>
  <div class="row">
    <label class="field">
      <span class="muted small">Payment terms</span>
      <input bind:value={text} placeholder="2/10 net 30" autocomplete="off" />
    </label>
    {#if known === undefined}
      <Amount label="Cost of capital" bind:value={costOfCapital} percent max={0.99} />
    {/if}
  </div>
  <p class="muted">
    {paymentText(now)
      ? `Its terms now are ${paymentText(now)}.`
      : "So far it counts as paid at once."}
    {worth}
    {#if known === undefined}The cost of capital is a yearly rate, and is set for the whole case.{/if}
  </p>
</ChangeDialog>

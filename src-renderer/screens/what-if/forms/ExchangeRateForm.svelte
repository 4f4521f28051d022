<script lang="ts">
  import { untrack } from "svelte";
  import { unitsOf } from "#shared/case/currency.ts";
  import { required } from "#shared/collections.ts";
  import { listOf } from "#shared/format.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import Amount from "./Amount.svelte";
  import Choice from "./Choice.svelte";
  import type { FormProps } from "./form.ts";

  let { supplier, onclose }: FormProps = $props();
  const data = currentCase();
  const rows = data.currencies.filter(({ currency }) => currency !== data.currency);
  const own = untrack(() => unitsOf(data, supplier).currency);
  const { format } = $derived(scenario);

  let now = $state.raw(required(rows.find(({ currency }) => currency === own) ?? rows[0]));
  let rate: number | undefined = $derived(now.rate);
  const quoting = $derived(
    data.suppliers.filter(({ currency }) => currency === now.currency).map((row) => row.supplier),
  );
</script>

<ChangeDialog
  title="An exchange rate moves"
  change={rate && rate !== now.rate
    ? { kind: "setExchangeRate", currency: now.currency, rate }
    : "Type the new rate."}
  {onclose}
>
  <div class="row">
    <Choice
      label="Currency"
      bind:value={now}
      options={rows.map((row) => ({ value: row, label: row.currency }))}
    />
    <Amount label="One unit is worth" bind:value={rate} suffix={data.currency} />
  </div>
  <p class="muted">
    It is {format.exchangeRate(now.rate)} now{rate && rate !== now.rate
      ? `, so that is ${format.percent(Math.abs(rate / now.rate - 1))} ${rate > now.rate ? "more" : "less"}`
      : ""}.
    {listOf(quoting) || "No supplier"}
    {quoting.length > 1 ? "quote" : "quotes"} in {now.currency}.
  </p>
</ChangeDialog>

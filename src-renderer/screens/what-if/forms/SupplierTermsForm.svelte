<script lang="ts">
  import { untrack } from "svelte";
  import { indexOf } from "#shared/case/case-index.ts";
  import { unitsOf } from "#shared/case/currency.ts";
  import { TABLES } from "#shared/case/tables.ts";
  import type { DraftRow } from "#shared/case/types.ts";
  import { paymentTerms } from "#shared/terms/payment.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import { changedFigures } from "./changed-cells.ts";
  import Figures from "./Figures.svelte";
  import type { FormProps } from "./form.ts";

  let { supplier, onclose }: FormProps = $props();
  const data = currentCase();
  const now = indexOf(data).termsOf(untrack(() => supplier));
  /** Payment terms have a form of their own. */
  const columns = TABLES.suppliers.columns.filter(
    ({ key }) => !paymentTerms.columns.suppliers.some((column) => column.key === key),
  );
  let cells = $state.raw<DraftRow>(now);
  const terms = $derived(changedFigures(columns, now, cells));
</script>

<ChangeDialog
  title="Terms with {supplier}"
  change={Object.keys(terms).length > 0
    ? { kind: "setSupplierTerms", supplier, ...terms }
    : "Change a figure."}
  width={620}
  {onclose}
>
  <p class="muted">They apply as soon as anything is bought from it.</p>
  <Figures {columns} rows={data.suppliers} units={unitsOf(data, supplier)} bind:cells />
</ChangeDialog>

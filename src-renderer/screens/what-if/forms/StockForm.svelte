<script lang="ts">
  import { TABLES } from "#shared/case/tables.ts";
  import type { DraftRow } from "#shared/case/types.ts";
  import type { Change } from "#shared/changes/change.ts";
  import { required } from "#shared/collections.ts";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import { changedFigures } from "./changed-cells.ts";
  import Choice from "./Choice.svelte";
  import Figures from "./Figures.svelte";
  import type { FormProps } from "./form.ts";

  let { onclose }: FormProps = $props();
  const data = currentCase();
  const hasPast = data.periods.some(({ over }) => over);
  const columns = TABLES.stock.columns.filter(({ key }) => key !== "onHand" || hasPast);
  const options = data.stock.map((row) => ({
    value: row,
    label: `${row.ingredient ?? row.product}${row.plant ? ` at ${row.plant}` : ""}`,
  }));

  let now = $state.raw(required(data.stock[0]));
  let cells: DraftRow = $derived(now);
  const change = $derived.by((): Change | string => {
    const { plant, ingredient, product } = now;
    if (now.max !== undefined && cells.max === undefined) return "Type the most that can be held.";
    const figures = changedFigures(columns, now, cells);
    // No limit and a limit of 0 are not the same.
    if (now.max === undefined && cells.max === 0) figures.max = 0;
    if (Object.keys(figures).length === 0) return "Change a figure.";
    return withoutUnset({ kind: "setStock", plant, ingredient, product, ...figures });
  });
</script>

<ChangeDialog title="Stock and storage" {change} width={620} {onclose}>
  <div class="row"><Choice label="Stock of" bind:value={now} {options} /></div>
  <Figures {columns} units={data} bind:cells />
</ChangeDialog>

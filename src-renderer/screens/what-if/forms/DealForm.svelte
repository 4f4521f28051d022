<script lang="ts">
  import { untrack } from "svelte";
  import DealBuilder from "#renderer/components/deal/DealBuilder.svelte";
  import { dealOf, PATTERNS, type DealWords } from "#renderer/components/deal/patterns.ts";
  import ChangeDialog from "../changes/ChangeDialog.svelte";
  import { currentCase } from "../changes/make-change.ts";
  import type { FormProps } from "./form.ts";

  let { supplier, onclose }: FormProps = $props();
  const data = currentCase();
  let words = $state.raw<DealWords>({
    pattern: PATTERNS[0],
    supplier: untrack(() => supplier),
    basis: "quantity",
  });
</script>

<ChangeDialog title="A new deal" change={dealOf(words, data.deals)} width={660} {onclose}>
  <DealBuilder {data} bind:words />
</ChangeDialog>

<script lang="ts">
  import type { FormProps } from "./form.ts";
  import OfferForm from "./OfferForm.svelte";

  let props: FormProps = $props();
</script>

<OfferForm {...props} newcomer />

<!-- @component A figure that opens the variant behind it. -->
<script lang="ts">
  import { describeChange, type Change } from "#shared/changes/change.ts";
  import { inOrder } from "#shared/text-order.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { openVariant } from "./open-variant.ts";

  interface Props {
    text: string;
    changes: Change[];
    /** The variant's name. By default, its changes as a sentence. */
    name?: string;
    /** More about the figure, for its tooltip. */
    detail?: string;
    isLoss?: boolean;
  }

  let { text, changes, name, detail, isLoss = false }: Props = $props();
  const what = $derived(
    name ?? changes.map((change) => describeChange(change, scenario.format)).join("; "),
  );
  /** Where there is no room, a range breaks between its ends. */
  const parts = $derived(text.split(/ (?=to |or |in part)/));
</script>

{#if changes.length > 0}
  <button
    type="button"
    class="figure-link"
    class:loss={isLoss}
    title={inOrder([detail, `Open as a variant: ${what}`].filter(Boolean).join("\n"))}
    onclick={() => openVariant(changes, name)}
  >
    {#each parts as part, at (at)}{at > 0 ? " " : ""}<span>{part}</span>{/each}
  </button>
{:else}
  {text}
{/if}

<style>
  button {
    text-align: inherit;
    white-space: normal;
  }
  span {
    white-space: nowrap;
  }
  .loss {
    color: var(--bad);
  }
</style>

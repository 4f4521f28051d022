<script lang="ts">
  import NumberField from "#renderer/components/NumberField.svelte";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
</script>

<div
  class="row"
  title="Your estimate of how much of its revenue is profit. It is kept with the brief."
>
  <span class="muted">Its margin</span>
  {#key counterpart.name}
    <NumberField
      label="Its margin"
      percent
      max={0.99}
      width="72px"
      value={counterpart.brief.margin}
      onchange={(margin) => counterpart.editBrief({ margin })}
      onclear={() => counterpart.editBrief({ margin: null })}
    />
  {/key}
</div>

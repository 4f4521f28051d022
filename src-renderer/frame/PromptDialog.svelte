<script lang="ts">
  import { LONGEST_NAME } from "#shared/case/check-cells.ts";
  import Dialog from "../components/Dialog.svelte";
  import { prompts, type Prompt } from "./prompt.svelte.ts";

  let { prompt }: { prompt: Prompt } = $props();
  let text = $derived(prompt.text);
</script>

<Dialog
  title={prompt.title}
  submit={prompt.submit}
  canSubmit={prompt.long || text.trim() !== ""}
  width={prompt.long ? 560 : 420}
  onsubmit={() => text === prompt.text || prompt.save(text.trim())}
  onclose={() => (prompts.current = null)}
>
  <label class="field">
    <span class="muted small">{prompt.label}</span>
    {#if prompt.long}
      <textarea rows="10" dir="auto" bind:value={text}></textarea>
    {:else}
      <input
        dir="auto"
        maxlength={LONGEST_NAME}
        bind:value={text}
        onfocus={(event) => event.currentTarget.select()}
      />
    {/if}
  </label>
</Dialog>

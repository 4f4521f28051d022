<!-- @component A modal form, open for as long as it is mounted: put it in an `{#if}`. -->
<script lang="ts">
  import X from "@lucide/svelte/icons/x";
  import type { Snippet } from "svelte";
  import Button from "./Button.svelte";

  interface Props {
    title: string;
    /** The confirming button's text. Without it the dialog has no buttons of its own. */
    submit?: string;
    canSubmit?: boolean;
    width?: number;
    /** The dialog closes afterwards, unless this gives `false`. */
    onsubmit?(): unknown;
    onclose(): void;
    children: Snippet;
    /** Stands beside the buttons. */
    footer?: Snippet;
  }

  let {
    title,
    submit,
    canSubmit = true,
    width = 460,
    onsubmit,
    onclose,
    children,
    footer,
  }: Props = $props();
  const titleId = $props.id();
  let dialog: HTMLDialogElement;
  let busy = false;

  async function confirm(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy || !canSubmit) return;
    const element = dialog;
    busy = true;
    try {
      if ((await onsubmit?.()) !== false) element.close();
    } finally {
      busy = false;
    }
  }
</script>

<dialog
  bind:this={dialog}
  {@attach (element) => element.showModal()}
  aria-labelledby={titleId}
  style:width="{width}px"
  {onclose}
>
  <form class="stack" onsubmit={confirm}>
    <h2 id={titleId}>{title}</h2>
    {@render children()}
    {#if submit}
      <div class="row buttons">
        {@render footer?.()}
        <Button onclick={() => dialog.close()}>Cancel</Button>
        <Button look="primary" type="submit" disabled={!canSubmit}>{submit}</Button>
      </div>
    {/if}
    <div class="close">
      <Button look="quiet" icon={X} label="Close" onclick={() => dialog.close()} />
    </div>
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 32px);
    padding: 20px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--raised);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: #0b0f1666;
  }
  h2 {
    padding-right: var(--space-5);
    font-size: var(--text-large);
  }
  .buttons {
    justify-content: flex-end;
    margin-top: var(--space-1);
  }
  .close {
    position: absolute;
    top: var(--space-4);
    right: var(--space-3);
  }
</style>

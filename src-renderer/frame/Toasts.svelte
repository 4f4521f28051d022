<script lang="ts">
  import X from "@lucide/svelte/icons/x";
  import Button from "../components/Button.svelte";
  import { toasts } from "../state/toasts.svelte.ts";

  /** Showing it again puts it above any dialog that has opened since. */
  function raise(element: HTMLElement): void {
    element.hidePopover();
    if (toasts.all.length > 0) element.showPopover();
  }
</script>

<div class="toasts" class:many={toasts.all.length > 2} popover="manual" {@attach raise}>
  {#each toasts.all as { id, tone, message, details } (id)}
    <div class="toast {tone}" role={tone === "failure" ? "alert" : "status"}>
      <div class="text">
        <p>{message}</p>
        {#if details.length > 0}
          <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
          <ul class="muted small" tabindex="0">
            {#each details as detail, position (position)}<li>{detail}</li>{/each}
          </ul>
        {/if}
      </div>
      <Button look="quiet" icon={X} label="Dismiss" onclick={() => toasts.dismiss(id)} />
    </div>
  {/each}
</div>

<style>
  .toasts {
    /* Clear of the bar that a long solve shows, and of its button. */
    inset: auto var(--space-4) calc(var(--control) + 3 * var(--space-2)) auto;
    width: min(420px, 100vw - 32px);
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
  }
  .many {
    max-height: 80vh;
    overflow-y: auto;
  }
  .toast {
    display: flex;
    gap: var(--space-2);
    margin-top: var(--space-2);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--raised);
    box-shadow: var(--shadow);
  }
  .failure {
    border-color: var(--bad);
  }
  .text {
    flex: 1;
    min-width: 0;
    padding: 5px 0;
  }
  ul {
    max-height: 24vh;
    overflow-y: auto;
  }
  li {
    margin-top: var(--space-1);
  }
</style>

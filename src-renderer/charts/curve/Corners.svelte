<!-- @component The handles of a curve. They lie over the canvas, so that they take focus and have names. -->
<script lang="ts">
  import { tick } from "svelte";
  import type { Tier } from "#shared/case/schedules.ts";
  import { afterKey, gridFor, HIGHEST_RATE, moveCorner, snap, withTier } from "./tier-edits.ts";
  import type { Extent, TierEditor } from "./tier-edits.ts";

  interface Props {
    tiers: Tier[];
    describe(tier: Tier): string;
    extent: Extent;
    colour: string;
    editor: TierEditor;
    onhold(held: boolean): void;
  }

  let { tiers, describe, extent, colour, editor, onhold }: Props = $props();

  /** A hand that drags straight up still wavers, and that must not move the threshold. */
  const SLACK_PIXELS = 4;
  const helpId = $props.id();
  const grid = $derived(gridFor(extent));
  let plane: HTMLDivElement;
  let drag: { x: number; y: number; tiers: Tier[] } | null = null;
  /** The tiers of a move that is not stored yet. */
  let moved: Tier[] | null = null;

  function move(start: Tier[], position: number, to: Tier): void {
    const within = { from: Math.min(to.from, extent.from), rate: Math.min(to.rate, extent.rate) };
    moved = moveCorner(start, position, within, grid.from);
    editor.preview(moved);
  }

  function release(keep: boolean): void {
    if (moved && keep) editor.store(moved);
    else if (moved) editor.preview(null);
    drag = moved = null;
    onhold(false);
  }

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { x: event.clientX, y: event.clientY, tiers };
    onhold(true);
  }

  function follow(event: PointerEvent, position: number): void {
    const origin = drag?.tiers[position];
    if (!drag || !origin) return;
    const along = (axis: keyof Tier, pixels: number, length: number): number =>
      Math.abs(pixels) < SLACK_PIXELS
        ? origin[axis]
        : snap(origin[axis] + (pixels / length) * extent[axis], grid[axis]);
    move(drag.tiers, position, {
      from: along("from", event.clientX - drag.x, plane.clientWidth),
      rate: along("rate", drag.y - event.clientY, plane.clientHeight),
    });
  }

  function press(event: KeyboardEvent, tier: Tier, position: number): void {
    if (event.key === "Escape") return release(false);
    if (drag || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Delete" || event.key === "Backspace") return void remove(position);
    const to = afterKey(tier, event, grid);
    if (!to) return;
    event.preventDefault();
    onhold(true);
    move(tiers, position, to);
  }

  async function remove(position: number): Promise<void> {
    editor.store(tiers.toSpliced(position, 1));
    await tick();
    const left = [...plane.querySelectorAll<HTMLElement>("[role=slider]")];
    (left[position] ?? left.at(-1) ?? plane).focus();
  }

  function addAt({ target, offsetX, offsetY }: MouseEvent): void {
    if (target !== plane) return;
    const from = snap((offsetX / plane.clientWidth) * extent.from, grid.from);
    const rate = snap((1 - offsetY / plane.clientHeight) * extent.rate, grid.rate);
    editor.store(withTier(tiers, { from, rate }));
  }
</script>

<div
  class="plane"
  role="group"
  aria-label="Corners of the curve"
  tabindex="-1"
  bind:this={plane}
  ondblclick={addAt}
>
  {#each tiers as tier, position (position)}
    {@const text = describe(tier)}
    <div
      class="corner"
      role="slider"
      tabindex="0"
      aria-label="Tier {position + 1}"
      aria-orientation="vertical"
      aria-valuemin={0}
      aria-valuemax={HIGHEST_RATE}
      aria-valuenow={tier.rate}
      aria-valuetext={text}
      aria-describedby={helpId}
      style:left="{(100 * tier.from) / extent.from}%"
      style:top="{100 - (100 * tier.rate) / extent.rate}%"
      style:--colour={colour}
      onpointerdown={grab}
      onpointermove={(event) => follow(event, position)}
      onpointerup={() => release(true)}
      onpointercancel={() => release(false)}
      onkeydown={(event) => press(event, tier, position)}
      onkeyup={() => drag ?? release(true)}
      onblur={() => drag ?? release(true)}
    >
      <span class="tip small figure" style:--along={tier.from / extent.from}>{text}</span>
    </div>
  {/each}
  <p id={helpId} hidden>
    Up and down change the rate, left and right the threshold. Shift takes larger steps. Delete
    removes the tier.
  </p>
</div>

<style>
  .plane {
    position: absolute;
    inset: 0;
    outline: 0;
    user-select: none;
  }
  .corner {
    position: absolute;
    width: 24px;
    height: 24px;
    margin: -12px;
    border-radius: 50%;
    outline-offset: -2px;
    cursor: grab;
    touch-action: none;
  }
  .corner::before {
    content: "";
    position: absolute;
    inset: 6px;
    border: 2px solid var(--colour);
    border-radius: 50%;
    background: var(--surface);
  }
  .corner:active {
    cursor: grabbing;
  }
  .corner:is(:hover, :focus) {
    z-index: 2;
  }
  .corner:is(:hover, :focus)::before {
    background: var(--colour);
  }
  .tip {
    position: absolute;
    bottom: 26px;
    left: 50%;
    display: none;
    padding: 2px var(--space-2);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
    pointer-events: none;
    translate: calc(-20% - 60% * var(--along));
  }
  .corner:is(:hover, :active, :focus-visible) .tip {
    display: block;
  }
</style>
